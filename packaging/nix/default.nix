# Hexroot's toolchain, with no shell and no nixpkgs: the first builder is the seed, and each later
# one is the output of the one before. The arguments are the two tarballs, as paths or derivations.
{ tcc ? ../../sources + "/tcc_0.9.27+git20200814.62c30a4a.orig.tar.bz2"
, musl ? ../../sources + "/musl_1.2.3.orig.tar.gz"
}:

let
  # Only what the chain reads goes to the store, so that an edit elsewhere rebuilds nothing.
  part = name: parts: builtins.path {
    inherit name;
    path = ../..;
    filter = path: _:
      builtins.match "/(${parts})(/.*)?"
        (builtins.substring (builtins.stringLength (toString ../..)) (-1) path) != null;
  };
  stage0 = part "hexroot-stage0" "stage0" + "/stage0";
  tree = part "hexroot-source" "bootstrap\\.plan|checksums|stage[0-3]";

  out = builtins.placeholder "out";
  step = name: builder: args: derivation {
    inherit name builder args;
    system = "x86_64-linux";
    allowedReferences = [ ];
  };

  label = step "hexroot-label" "${stage0}/seed" [ "${stage0}/label.hex" out ];
  asm = step "hexroot-asm" label [ "${stage0}/asm.hex" out ];
  run = step "hexroot-run" asm [ "${stage0}/run.asm" out ];
  sources = step "hexroot-tarballs" run [ ./sources.plan "tcc=${tcc}" "musl=${musl}" "out=${out}" ];
in
step "hexroot-1.0.0" run [
  "${tree}/bootstrap.plan"
  "label=${label}"
  "asm=${asm}"
  "sources=${sources}"
  "build=build"
  "prefix=${out}"
]
