/* Diagnostics (C89 4.2). There is no guard: each inclusion looks at NDEBUG afresh. */
#undef assert
#ifdef NDEBUG
#define assert(test) ((void)0)
#else
#define assert(test) ((test) ? (void)0 : __assertion_failed(#test, __FILE__, __LINE__))
void __assertion_failed(const char *, const char *, int);
#endif
