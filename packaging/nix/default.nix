# Hexroot's toolchain, with no shell and no nixpkgs: the first builder is the seed, and each later
# one is the output of the one before. The toolchain's two tarballs are paths or derivations.
# The attributes shell and gcc go further, and take all their tarballs from one folder.
{ tcc ? ../../sources + "/tcc_0.9.27+git20200814.62c30a4a.orig.tar.bz2"
, musl ? ../../sources + "/musl_1.2.3.orig.tar.gz"
, tarballs ? ../../sources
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
  wholeTree = part "hexroot-source" "bootstrap\\.plan|checksums|stage[0-4]";

  # The folder, with only the files whose names start in one of these ways.
  tarballsOf = starts:
    if builtins.isPath tarballs then
      builtins.path {
        name = "hexroot-tarballs";
        path = tarballs;
        filter = path: _: builtins.match "(${starts}).*\\.tar\\.[a-z2]+" (baseNameOf path) != null;
      }
    else
      tarballs;
  forShell = "tcc_|musl_1\\.2\\.3|busybox_|make-dfsg_";
  forGcc = "${forShell}|binutils_|gcc-|musl_|gmp_|mpfr4_|mpclib3_";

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

  bootstrap = name: tree: sources: until: step name run [
    "${tree}/bootstrap.plan"
    "label=${label}"
    "asm=${asm}"
    "sources=${sources}"
    "build=build"
    "prefix=${out}"
    "until=${until}"
  ];
in
bootstrap "hexroot-1.0.0" tree sources "toolchain" // {
  shell = bootstrap "hexroot-shell-1.0.0" wholeTree (tarballsOf forShell) "shell";
  gcc = bootstrap "hexroot-gcc-1.0.0" wholeTree (tarballsOf forGcc) "gcc";
}
