# Joins the makefile of a GCC, and links allocator.c into the compilers.

# Without -fno-builtin, GCC would make a call of calloc out of calloc's own malloc and memset.
allocator.o: /step/ours/packages/allocator.c
	$(CC) -std=gnu99 -O2 -fno-builtin -c $<

cc1 cc1plus: allocator.o
cc1 cc1plus: private LIBS += allocator.o
