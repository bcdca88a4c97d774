#include "../cases.h"

static void modes(void)
{
    static const char *const modes[] = {"r", "w", "a", "r+", "w+", "a+", "rb", "wb", "ab",
                                        "r+b", "w+b", "a+b", "rb+", "wb+", "ab+"};
    char line[20];
    size_t i;

    for (i = 0; i < COUNT(modes); i++) {
        FILE *file = fopen("file", "w");

        fputs("before", file);
        file = freopen("file", modes[i], file);
        puts(modes[i]);
        SHOW(ftell(file)), SHOW(getc(file)), SHOW(ferror(file) != 0), SHOW(feof(file) != 0);
        clearerr(file);
        SHOW(fseek(file, 0, SEEK_CUR)), SHOW(putc('X', file)), SHOW(ftell(file));
        SHOW(ferror(file) != 0), SHOW(fclose(file));
        file = fopen("file", "r");
        puts(fgets(line, sizeof line, file) ? line : "empty");
        fclose(file);
    }
    SHOW(fopen("missing", "r") ? 0 : -1), SHOW(fopen("file", "z") ? 0 : -1);
    SHOW(fopen(".", "w") ? 0 : -1);
    SHOW(rename("file", "other")), SHOW(remove("file")), SHOW(remove("other"));
    SHOW(system("mkdir folder")), SHOW(remove("folder")), SHOW(rename("folder", "other"));
}

static void pushback(void)
{
    FILE *file = tmpfile();
    char line[8];
    fpos_t position;

    fputs("ab\ncdefghijk\n\377", file);
    rewind(file);
    SHOW(ungetc('0', file)), SHOW(getc(file)), SHOW(getc(file)), SHOW(ungetc(EOF, file));
    SHOW(ungetc(-2, file)), SHOW(ftell(file)), SHOW(getc(file)), SHOW(fgetpos(file, &position));
    while (fgets(line, sizeof line, file))
        printf("[%s]", line);
    SHOW(feof(file) != 0), SHOW(ungetc('z', file)), SHOW(feof(file)), SHOW(fread(line, 1, 8, file));
    SHOW(fsetpos(file, &position)), SHOW(feof(file)), SHOW(getc(file)), SHOW(ungetc('y', file));
    SHOW(fseek(file, 0, SEEK_CUR)), SHOW(getc(file)), SHOW(fseek(file, -99, SEEK_CUR));
    SHOW(getc(file)), SHOW(*fgets(line, 1, file)), SHOW(fseek(file, -5, SEEK_END));
    SHOW(fread(line, 2, 4, file)), SHOW(fread(line, 0, 4, file)), SHOW(fwrite(line, 0, 4, file));
    fclose(file);
}

/* Random reads, writes and seeks, of sizes on both sides of the buffer's. */
static void wander(int buffering)
{
    static char bytes[3 * BUFSIZ], buffer[BUFSIZ];
    FILE *file = tmpfile();
    int round, i;

    SHOW(setvbuf(file, buffer, buffering, sizeof buffer));
    for (round = 0; round < 600; round++) {
        int size = below(3) ? below(20) : below(2) ? BUFSIZ - 2 + below(4) : below(sizeof bytes);
        unsigned long sum = 0;

        if (round % 4 == 0)
            fseek(file, below(60000), SEEK_SET);
        if (round / 4 % 3 == 0) {
            for (i = 0; i < size; i++)
                bytes[i] = (char)below(256);
            SHOW(fwrite(bytes, 1, size, file)), SHOW(fputc(size, file));
        } else {
            for (i = (int)fread(bytes, 1, size, file); i > 0; i--)
                sum = sum * 31 + bytes[i - 1];
            SHOW(sum), SHOW(fgetc(file)), SHOW(feof(file) != 0);
        }
        if (round % 7 == 0)
            SHOW(ftell(file));
    }
    fclose(file);
}

static void buffering(int mode)
{
    FILE *writer = fopen("file", "w"), *reader = fopen("file", "r");
    char bytes[20];

    if (mode == _IONBF)
        setbuf(writer, NULL);
    else
        setvbuf(writer, NULL, mode, 100);
    fputs("one", writer), SHOW(fread(bytes, 1, 20, reader)), clearerr(reader);
    putc('\n', writer), SHOW(fread(bytes, 1, 20, reader)), clearerr(reader);
    SHOW(fflush(NULL)), SHOW(fread(bytes, 1, 20, reader));
    SHOW(setvbuf(reader, NULL, 99, 0) != 0);
    fclose(writer), fclose(reader);
}

/* Nothing of a closed stream lives on in the next one. */
static void reopening(void)
{
    FILE *other = fopen("file", "r"), *file;
    int round;

    for (round = 0; round < 3; round++) {
        file = fopen("file", "r");
        SHOW(feof(file) || ferror(file)), SHOW(getc(file)), SHOW(getc(other));
        while (round == 1 && getc(file) != EOF)
            putc('x', file);
        SHOW(fclose(file)), SHOW(fopen("missing", "r") ? 0 : -1);
    }
    fclose(other);
}

int main(void)
{
    char name[L_tmpnam], line[40];
    FILE *file;

    modes();
    pushback();
    wander(_IOFBF), wander(_IOLBF), wander(_IONBF);
    buffering(_IOFBF), buffering(_IOLBF), buffering(_IONBF);
    reopening();
    SHOW(strcmp(tmpnam(name), tmpnam(NULL)) != 0), SHOW(fopen(name, "r") ? 0 : -1);
    file = fopen("/dev/full", "w");
    SHOW(putc('x', file)), SHOW(fflush(file)), SHOW(ferror(file) != 0);
    SHOW(putc('x', file)), SHOW(fclose(file));
    SHOW(getchar());
    while (gets(line))
        printf("[%s]", line);
    fflush(stdout);
    errno = ENOENT, perror("subject"), errno = EDOM, perror(""), errno = ERANGE, perror(NULL);
    fputs("left open\n", fopen("unclosed", "w"));
    freopen("redirected", "w", stdout);
    puts("to a file");
    return 0;
}
