title='GMP, MPFR and MPC, built by GCC 3.4.6'
uses='05-utilities 06-second-binutils 03-first-musl 04-gcc3'
program='lib/libgmp.a' builder='04-gcc3'
tarballs='gmp_6.3.0+dfsg.orig.tar.xz mpfr4_4.2.2.orig.tar.xz mpclib3_1.3.1.orig.tar.gz'
files='packages/arithmetic.sh'

build() {
    build_arithmetic -O1
}
