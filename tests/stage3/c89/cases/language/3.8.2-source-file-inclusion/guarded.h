#ifndef GUARDED_H
#define GUARDED_H
static int guarded = 1;
#ifndef SEEN_TWICE
static const char header_name[] = __FILE__;
#endif
#else
#define SEEN_TWICE 1
#endif
