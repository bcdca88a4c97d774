# Joins the makefile of GCC 10 or 14. Hundreds of their files begin with the same large headers, and
# reading those would take a third of the build's time. So they are compiled once, ahead.

# The headers for the front ends, which may not see the back end's, and those for the rest.
headers-front = config.h system.h coretypes.h target.h function.h tree.h
headers-back = config.h system.h coretypes.h backend.h target.h rtl.h tree.h gimple.h \
    tree-pass.h ssa.h cgraph.h fold-const.h

# g++ 3.4 cannot load these three macros, because they hold words that system.h later forbids.
precompiled-%.h:
	printf '#include "%s"\n' $(headers-$*) >$@
	printf '#undef really_call_%s\n' malloc calloc realloc >>$@

precompiled-front.h.gch precompiled-back.h.gch: %.gch: % | $(generated_files)
	$(COMPILE.base) -x c++-header $<
CFLAGS-precompiled-front.h.gch = -DIN_GCC_FRONTEND

# $(call including,PATTERN,OBJECTS): those whose source includes a matching header before it defines
# any macro. An earlier macro could change what the headers mean.
including = $(shell cd $(srcdir) && \
    awk '/^. *define/ { nextfile } \
         /^.include "$1"/ { sub(/\.cc?$$/, ".o", FILENAME); print FILENAME; nextfile }' \
        $(subst $(srcdir)/,,$(wildcard $(2:%.o=$(srcdir)/%.c) $(2:%.o=$(srcdir)/%.cc))))

front-objects := $(call including,(.*-)?(tree|common).h,$(sort $(ALL_HOST_FRONTEND_OBJS)))
back-objects := $(call including,(backend|tree).h,$(OBJS))

$(front-objects): precompiled-front.h.gch
$(front-objects): private ALL_CPPFLAGS += -include precompiled-front.h
$(back-objects): precompiled-back.h.gch
$(back-objects): private ALL_CPPFLAGS += -include precompiled-back.h
