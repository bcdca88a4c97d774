#include "show.h"
#define OFFSET(type, member) ((unsigned long)&((type *)0)->member)

typedef struct node Node;
struct node { char tag; Node *next; short pair[3]; union { char bytes[5]; int word; } u; char last; };
enum color { RED, GREEN = -3, BLUE, LARGE = sizeof(Node) * 2, };
typedef int T, *Pointer, Matrix[2][3], Function(int);
static int twice(int x) { return 2 * x; }
static int square(int x) { return x * x; }
static int (*choose(int which))(int) { return which ? twice : &square; }
static int apply(Function f, int (int), int m[][3]);
static int apply(Function f, int g(int), int m[][3]) { return f(g(m[1][2])) + sizeof m + sizeof *m; }

static void scopes(void)
{
    T outer = 1;
    struct node *p = 0;
    {
        long T = 2, outer = 3;
        struct node;
        struct user { struct node *node; } u;
        struct node { char only; };
        enum { RED = 7 };
        SHOW(T * outer), SHOW(sizeof(T)), SHOW(sizeof *u.node), SHOW(sizeof *p), SHOW(RED);
    }
    SHOW(outer), SHOW(sizeof(T)), SHOW(sizeof(struct node)), SHOW(RED);
T:  return;
}

int main(void)
{
    Node a, b, *p = &a, list[3];
    Matrix m;
    int (*row)[3] = m, (*table[2])(int), i = 0;
    unsigned short int const volatile small = 65535;
    unsigned long wide = -1;
    register signed char tiny = 200;
    void *any = list;

    SHOW(sizeof a), SHOW(OFFSET(Node, pair[2])), SHOW(OFFSET(Node, u.word)), SHOW(OFFSET(Node, last));
    SHOW(BLUE), SHOW(LARGE), SHOW(sizeof(enum color)), SHOW(small), SHOW(wide), SHOW(tiny);
    SHOW(sizeof(int *[3])), SHOW(sizeof(int (*)[3])), SHOW(sizeof(int (*)(void))), SHOW(sizeof m[0]);
    SHOW(sizeof(i++)), SHOW(i), SHOW(sizeof(0, m)), SHOW(sizeof(1 ? m : m)), SHOW(sizeof *(1 ? row : (void *)0));

    a.tag = 'a', p->next = &b, p->pair[2] = -2, a.u.word = 0x01020304, a.last = 'z';
    list[i++] = b = a;
    { Node c = *p->next; SHOW(c.pair[2]), SHOW(c.u.bytes[1]), SHOW(c.last); }
    b.tag = 'b';
    SHOW(i), SHOW(list->last), SHOW((i ? b : a).tag), SHOW((a = b).tag), SHOW((0, a).next->next == &b);

    row[1][2] = 5, table[0] = choose(0), table[1] = choose(1);
    SHOW(*(*(m + 1) + 2)), SHOW(2[1[m]]), SHOW(table[0](3)), SHOW((**table[1])(4)), SHOW(apply(twice, square, m));
    p = any, p += 2;
    SHOW(p - list), SHOW(list - p), SHOW((char *)p - (char *)list), SHOW(p-- > list), SHOW(--p == any);
    SHOW(1 + p - list), SHOW(!p), SHOW(p && twice), SHOW(p != 0), SHOW((char *)(&m + 1) - (char *)m);
    i ? (void)0 : (void)a;
    scopes();
    return 0;
}
