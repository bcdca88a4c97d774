"""Follows the data through a traced run: who made each file, and from which of the inputs."""
import dataclasses
import functools
import hashlib
import os


@functools.cache
def sha256(path):
    """None if there is no such file now."""
    if not os.path.isfile(path):
        return None
    with open(path, "rb") as file:
        return hashlib.sha256(file.read()).hexdigest()


@dataclasses.dataclass(eq=False)
class File:
    """A file as it was written once. An input has no writer."""
    path: str
    writer: str = None
    read_before: tuple = ()

    @functools.cached_property
    def original(self):
        """A file with the bytes of one that its writer had read is a copy. This is the original."""
        same = [file for file in self.read_before if sha256(file.path) == sha256(self.path)]
        if not same or not sha256(self.path):
            return self
        same.sort(key=lambda file: os.path.basename(file.path) == os.path.basename(self.path))
        return same[-1].original

    @functools.cached_property
    def inputs(self):
        """The paths of the inputs that led to it, directly or by way of other files."""
        if self.original is not self:
            return self.original.inputs
        if not self.writer:
            return {self.path}
        return set().union(*(file.inputs for file in self.read_before))


def is_write(call):
    return any(flag in call.arguments for flag in ("O_WRONLY", "O_RDWR", "O_CREAT", "O_TRUNC"))


def follow_files(calls):
    """Returns the last File at each path, and the Files that each process read."""
    files, reads = {}, {}
    for call in calls:
        if not call.succeeded or "O_DIRECTORY" in call.arguments:
            continue
        if call.name == "rename":
            file = files[call.paths[1]] = files.pop(call.paths[0])
            file.path = call.paths[1]
        elif call.name == "open" and is_write(call):
            path = call.paths[0]
            files[path] = File(path, call.process.program, tuple(reads.get(call.process, ())))
        elif call.name == "open" and not os.path.isdir(call.paths[0]):
            file = files.setdefault(call.paths[0], File(call.paths[0]))
            reads.setdefault(call.process, {})[file] = None  # a set that keeps its order
    return files, reads
