/* configure SETTINGS BUSYBOX
 * Writes autoconf.h and applets.h in the folder include. BusyBox's own build makes them with
 * make, sed and a shell, none of which exists yet. */
#define _GNU_SOURCE
#include <err.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_SETTINGS = 2000 };

typedef struct {
    const char *name;
    const char *value;
    int is_known; /* BusyBox has an option of this name */
} Setting;

static Setting settings[MOST_SETTINGS];
static int setting_count;
static const char *busybox; /* the folder of its sources */
static FILE *header;        /* the one that is being written */

/* Calls `take` with each line of a file. */
static void read_lines(const char *path, void (*take)(char *line))
{
    FILE *file = fopen(path, "r");
    if (!file)
        err(1, "%s", path);

    char *line = NULL;
    size_t room = 0;
    while (getline(&line, &room, file) >= 0)
        take(line);
    if (ferror(file))
        err(1, "%s", path);

    free(line);
    fclose(file);
}

/* Calls `take` with each line of the BusyBox sources that match, in the order of their names. */
static void read_sources(const char *pattern, void (*take)(char *line))
{
    char *full_pattern;
    glob_t found;
    if (asprintf(&full_pattern, "%s/%s", busybox, pattern) < 0 ||
        glob(full_pattern, 0, NULL, &found) != 0)
        errx(1, "%s: no file matches %s", busybox, pattern);

    for (size_t i = 0; i < found.gl_pathc; i++)
        read_lines(found.gl_pathv[i], take);
    globfree(&found);
    free(full_pattern);
}

/* What follows `prefix` in `line`, or NULL if the line starts otherwise. */
static char *after(const char *prefix, char *line)
{
    return strncmp(line, prefix, strlen(prefix)) == 0 ? line + strlen(prefix) : NULL;
}

static void add_settings(char *line)
{
    static const char blanks[] = " \t\r\n";
    if (after("\357\273\277", line)) /* a byte-order mark */
        line += 3;
    line[strcspn(line, "#")] = '\0';

    for (char *word = strtok(line, blanks); word; word = strtok(NULL, blanks)) {
        if (setting_count == MOST_SETTINGS)
            errx(1, "more than %d settings", MOST_SETTINGS);
        char *rest = strdup(word);
        Setting *setting = &settings[setting_count++];
        setting->name = strsep(&rest, "=");
        setting->value = rest ? rest : "1";
    }
}

static Setting *find_setting(const char *name)
{
    for (int i = 0; i < setting_count; i++)
        if (strcmp(settings[i].name, name) == 0)
            return &settings[i];
    return NULL;
}

/* BusyBox declares an option as "config NAME", which in a C file follows "//config:". On or off,
 * each option needs its macros. */
static void define_option(char *line)
{
    char name[100];
    if (after("//config:", line))
        line = after("//config:", line);
    if (sscanf(line, "config %99s", name) != 1)
        return;

    Setting *setting = find_setting(name);
    if (setting) {
        setting->is_known = 1;
        fprintf(header, "#define CONFIG_%s %s\n", name, setting->value);
    }
    fprintf(header, "#define ENABLE_%s %d\n", name, setting != NULL);
    fprintf(header, "#define IF_%s(...) %s\n", name, setting ? "__VA_ARGS__" : "");
    fprintf(header, "#define IF_NOT_%s(...) %s\n", name, setting ? "" : "__VA_ARGS__");
}

static void copy_applet(char *line)
{
    if (after("//applet:", line))
        fputs(after("//applet:", line), header);
}

/* The template of applets.h says INSERT where the sources' "//applet:" lines belong. */
static void fill_template(char *line)
{
    if (strcmp(line, "INSERT\n") == 0) {
        read_sources("*/*.c", copy_applet);
        read_sources("*/*/*.c", copy_applet);
    } else {
        fputs(line, header);
    }
}

static void write_options(void)
{
    fputs("#define AUTOCONF_TIMESTAMP \"\"\n", header);
    read_sources("Config.in", define_option);
    read_sources("*/Config.src", define_option);
    read_sources("*/*/Config.src", define_option);
    read_sources("*/*.c", define_option);
    read_sources("*/*/*.c", define_option);

    for (int i = 0; i < setting_count; i++)
        if (!settings[i].is_known)
            errx(1, "%s is set twice, or is no option of BusyBox", settings[i].name);
}

static void write_applets(void)
{
    read_sources("include/applets.src.h", fill_template);
}

static void write_header(const char *path, void (*write_text)(void))
{
    header = fopen(path, "w");
    if (!header)
        err(1, "%s", path);
    write_text();
    if (ferror(header) || fclose(header) != 0)
        err(1, "%s", path);
}

int main(int argc, char **argv)
{
    if (argc != 3)
        errx(1, "usage: configure SETTINGS BUSYBOX");
    busybox = argv[2];

    read_lines(argv[1], add_settings);
    write_header("include/autoconf.h", write_options);
    write_header("include/applets.h", write_applets);
    return 0;
}
