"""Checks a build's provenance.json against the in-toto Statement v1 and SLSA Provenance v1
specifications, and against the manifest beside it.

Usage: statement.py BUILD
"""
import json
import pathlib
import re
import sys

import chain

# RFC 3986, with the scheme and authority in lower case, as in-toto asks.
URI = re.compile(r"[a-z][a-z0-9+.-]*:(//[a-z0-9.:@-]*(?=/|$)|(?!//))"
                 r"[\w.~:/?#@!$&'()*+,;=%-]*", re.ASCII)
TEXT = re.compile(".*")

# A dict is an object, in which "!" marks a required field. A list is an array of its one element.
# Consumers ignore unknown fields; here they are faults, so that a misspelt one is noticed.
DESCRIPTOR = {"name": TEXT, "uri": URI, "digest!": {"sha256!": re.compile("[0-9a-f]{64}")},
              "content": TEXT, "downloadLocation": URI, "mediaType": TEXT, "annotations": dict}
STATEMENT = {
    "_type!": re.compile(re.escape("https://in-toto.io/Statement/v1")),
    "subject!": [DESCRIPTOR],
    "predicateType!": re.compile(re.escape("https://slsa.dev/provenance/v1")),
    "predicate!": {
        "buildDefinition!": {"buildType!": URI, "externalParameters!": dict,
                             "internalParameters": dict, "resolvedDependencies": [DESCRIPTOR]},
        "runDetails!": {"builder!": {"id!": URI, "builderDependencies": [DESCRIPTOR],
                                     "version": dict},
                        "metadata": dict, "byproducts": [DESCRIPTOR]},
    },
}


def form_faults(value, form, place):
    if isinstance(form, dict) and isinstance(value, dict):
        fields = {name.rstrip("!"): inner for name, inner in form.items()}
        for name in fields:
            if name + "!" in form and not value.get(name):  # empty counts as unset
                yield f"{place}.{name} is required"
        for name in value:
            yield from form_faults(value[name], fields.get(name), f"{place}.{name}")
    elif isinstance(form, list) and isinstance(value, list):
        for element in value:
            yield from form_faults(element, form[0], f"{place}[]")
    elif isinstance(form, re.Pattern) and isinstance(value, str):
        if not form.fullmatch(value):
            yield f"{place} cannot be {value}"
    elif form is not dict or not isinstance(value, dict):
        yield f"{place} is unknown, or of the wrong type"


def in_json(name):
    """The manifest's bytes that are not UTF-8, which Python escapes, are taken as Latin-1."""
    return re.sub("[\udc80-\udcff]", lambda byte: chr(ord(byte[0]) - 0xDC00), name)


def content_faults(statement, records, programs):
    subjects = []
    for role, digest, name in records:
        if role in ("program", "output"):
            subjects.append({"name": in_json(name), "digest": {"sha256": digest}})
        if role == "program":
            builder, *sources = (in_json(name) for _, _, name in programs[name])
            subjects[-1]["annotations"] = {"builder": builder, "sources": sources}
    if statement["subject"] != subjects:
        yield "the subjects differ from the manifest"
    if len({subject["name"] for subject in subjects}) < len(subjects):
        yield "two subjects have one name"
    inputs = {(in_json(name), digest) for role, digest, name in records
              if role in ("source", "upstream", "plan")}
    dependencies = statement["predicate"]["buildDefinition"]["resolvedDependencies"]
    if sorted((each["name"], each["digest"]["sha256"]) for each in dependencies) != sorted(inputs):
        yield "the dependencies differ from the manifest"


def main(build):
    statement = json.loads(pathlib.Path(build, "provenance.json").read_text(encoding="utf-8"))
    return "\n".join(list(form_faults(statement, STATEMENT, "statement"))
                     or content_faults(statement, *chain.read_manifest(build)))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) or 0)
