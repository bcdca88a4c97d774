# The next package of a distribution: its builder is the toolchain's compiler.
let
  hexroot = import ./packaging/nix {
    tcc = ../downloads + "/tcc_0.9.27+git20200814.62c30a4a.orig.tar.bz2";
    musl = ../downloads + "/musl_1.2.3.orig.tar.gz";
  };
in
derivation {
  name = "hello";
  system = "x86_64-linux";
  builder = "${hexroot}/bin/tcc";
  args = [ ./hello.c "-o" (builtins.placeholder "out") "-lm" ];
}
