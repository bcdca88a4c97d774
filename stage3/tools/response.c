/* Response files: the argument @FILE stands for the words in FILE. The rules are GNU's. White space
 * separates words, quotes of either kind keep it, and a backslash keeps the next character. */
#include <ctype.h>
#include <string.h>
#include <unistd.h>

#include "tools.h"

enum { MAX_RESPONSE_FILES = 2000 }; /* stops one that names itself */

/* Reads the word at `text`, and returns what follows it. */
static const char *read_word(File *word, const char *text)
{
    char quote = '\0'; /* the one that is open */
    for (; *text && (quote || !isspace((unsigned char)*text)); text++) {
        if (*text == '\\' && text[1]) {
            text++;
            append(word, text, 1);
        } else if (*text == quote) {
            quote = '\0';
        } else if (!quote && (*text == '"' || *text == '\'')) {
            quote = *text;
        } else {
            append(word, text, 1);
        }
    }

    require(!quote, word->path, "a quote is not closed");
    return text;
}

void add_argument(List *words, const char *word)
{
    static int files_read;
    const char *path = word + 1;
    if (word[0] != '@' || access(path, F_OK) != 0) { /* a file's name may start with @ */
        push(words, word);
        return;
    }

    files_read++;
    require(files_read <= MAX_RESPONSE_FILES, path, "too many response files; is there a loop?");
    const File *file = load(new_file(path));
    const char *text = file->data;
    require(strlen(text) == file->size, path, "not text: it holds a zero byte");
    if (starts_with(text, BYTE_ORDER_MARK))
        text += strlen(BYTE_ORDER_MARK);

    while (*text) {
        if (isspace((unsigned char)*text)) {
            text++;
        } else {
            File *next = new_file(path);
            text = read_word(next, text);
            add_argument(words, next->data);
        }
    }
}
