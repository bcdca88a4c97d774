/* The parser's view of the tokens: preprocessing is done, and keywords are told from names. */
#include "internal.h"

typedef struct Keyword {
    const char *text;
    int kind;
} Keyword;

static Keyword keywords[] = {{"auto", KEYWORD_AUTO},         {"break", KEYWORD_BREAK},
                             {"case", KEYWORD_CASE},         {"char", KEYWORD_CHAR},
                             {"const", KEYWORD_CONST},       {"continue", KEYWORD_CONTINUE},
                             {"default", KEYWORD_DEFAULT},   {"do", KEYWORD_DO},
                             {"double", KEYWORD_DOUBLE},     {"else", KEYWORD_ELSE},
                             {"enum", KEYWORD_ENUM},         {"extern", KEYWORD_EXTERN},
                             {"float", KEYWORD_FLOAT},       {"for", KEYWORD_FOR},
                             {"goto", KEYWORD_GOTO},         {"if", KEYWORD_IF},
                             {"int", KEYWORD_INT},           {"long", KEYWORD_LONG},
                             {"register", KEYWORD_REGISTER}, {"return", KEYWORD_RETURN},
                             {"short", KEYWORD_SHORT},       {"signed", KEYWORD_SIGNED},
                             {"sizeof", KEYWORD_SIZEOF},     {"static", KEYWORD_STATIC},
                             {"struct", KEYWORD_STRUCT},     {"switch", KEYWORD_SWITCH},
                             {"typedef", KEYWORD_TYPEDEF},   {"union", KEYWORD_UNION},
                             {"unsigned", KEYWORD_UNSIGNED}, {"void", KEYWORD_VOID},
                             {"volatile", KEYWORD_VOLATILE}, {"while", KEYWORD_WHILE}};

Mode parser_mode;
Token token;

static Table keywords_by_name;
static Token peeked;
static int has_peeked;

void start_parser(void)
{
    int i;

    for (i = 0; i < COUNT(keywords); i++)
        table_set(&keywords_by_name, intern(keywords[i].text)->number, &keywords[i]);

    start_operators();
}

/* Says what is wrong with the TOKEN_OTHER in `latest`. */
static void fail_stray(void)
{
    const char *text = latest.spelling->text;
    unsigned char first = is_wide(&latest) ? text[1] : text[0];

    if (first == '"' || first == '\'')
        fail(latest.position, "the closing %c is missing", first);
    else if (first < ' ' || first > '~')
        fail(latest.position, "the byte 0x%x can only be in a comment or a string", first);
    else
        fail(latest.position, "'%c' can only be in a comment or a string", first);
}

/* The only operands of an #if are integers.   (C89 3.8.1) */
static void adapt_to_condition(void)
{
    int is_real = latest.kind == TOKEN_NUMBER && is_floating_number(latest.spelling->text);
    require_before(&latest, !is_real && latest.kind != TOKEN_STRING, "an integer expression");

    if (latest.kind == TOKEN_NAME)
        replace_name_in_condition();
}

/* Leaves the token in `latest`. */
static void read_token(void)
{
    if (next_expanded() == TOKEN_OTHER)
        fail_stray();

    if (parser_mode == MODE_CONDITION) {
        adapt_to_condition();
    } else if (latest.kind == TOKEN_NAME) {
        const Keyword *keyword = table_get(&keywords_by_name, latest.spelling->number);
        if (keyword)
            latest.kind = keyword->kind;
    }
}

Position advance(void)
{
    Position passed = token.position;

    if (has_peeked) {
        token = peeked;
        has_peeked = 0;
    } else {
        read_token();
        token = latest;
    }
    return passed;
}

const Token *peek(void)
{
    if (!has_peeked) {
        read_token();
        peeked = latest;
        has_peeked = 1;
    }
    return &peeked;
}

int accept(int kind)
{
    if (token.kind != kind)
        return 0;

    advance();
    return 1;
}

void expect(int kind)
{
    if (token.kind != kind)
        fail_before(&token, format("'%c'", kind));
    advance();
}

Name *expect_name(void)
{
    Name *name = token.spelling;

    require_before(&token, token.kind == TOKEN_NAME, "a name");
    advance();
    return name;
}

/* The preprocessor calls this while the parser waits for a token, so `token` is set aside. */
int evaluate_condition(void)
{
    Token interrupted = token;
    parser_mode = MODE_CONDITION;

    advance();
    const Node *condition = integer_constant_expression("a condition");
    require_before(&token, token.kind == TOKEN_END, "an operator");

    parser_mode = MODE_PROGRAM;
    token = interrupted;
    return condition->value != 0;
}
