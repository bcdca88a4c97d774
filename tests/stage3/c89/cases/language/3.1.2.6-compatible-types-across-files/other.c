typedef struct { signed x; double y; char name[2 + 3]; } place;

place origin = {1, 2.5, "name"};
char matrix[2][3] = {1, 2, 3, 4, 5, 6};
union number { double d; long l; } number = {1.5};
enum state { ON = 1, OFF = 0 } state = ON;
char *names[] = {"first", origin.name};
long double tentative_array[];

place moved(place p, const int by) { p.x += by; return p; }
double old_style(f, c) float f; char c; { return f + c; }
long prototyped(long l, double d, int i) { return l + (long)d + i; }
