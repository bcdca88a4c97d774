title='GMP, MPFR and MPC, built by GCC 10'
uses='05-utilities 06-second-binutils 09-gcc10 10-musl'
program='lib/libgmp.a' builder='09-gcc10'
tarballs='gmp_6.3.0+dfsg.orig.tar.xz mpfr4_4.2.2.orig.tar.xz mpclib3_1.3.1.orig.tar.gz'
files='packages/arithmetic.sh'

build() {
    build_arithmetic -O2
}
