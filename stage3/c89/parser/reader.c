/* The parser is recursive descent with one token of look-ahead, and two in a few places. This is
 * its view of the tokens: preprocessing is done, and keywords are told from names. */

/* The kinds of keyword, and the keywords of each. A keyword's rank in its list gives its value: the
 * order is that of TYPEDEF to REGISTER, of CONST and VOLATILE, and of the kinds in type_of_tag. */
enum { KEYWORD_STORAGE = FIRST_KEYWORD, KEYWORD_QUALIFIER, KEYWORD_TYPE, KEYWORD_TAG, KEYWORD };
static const char *const keywords[] = {
    "typedef extern static auto register", "const volatile",
    "void char short int float double signed unsigned long", "struct union enum",
    "break case continue default do else for goto if return sizeof switch while"};

static Token token; /* the next one to be parsed */
static Token peeked;
static int has_peeked;

static void start_keywords(void)
{
    int i, rank;
    for (i = 0; i < COUNT(keywords); i++) {
        const char *words = keywords[i];
        for (rank = 0; *words; rank++) {
            Name *name = take_word(&words);
            name->keyword = FIRST_KEYWORD + i;
            name->rank = rank;
        }
    }
}

static void refuse_stray(void)
{
    int first = (unsigned char)latest.spelling->text[is_wide(&latest)];
    require(first != '"' && first != '\'', latest.position, "the closing %c is missing", first);
    if (first < ' ' || first > '~')
        fail(latest.position, "the byte 0x%x can only be in a comment or a string", first);
    fail(latest.position, "'%c' can only be in a comment or a string", first);
}

static void make_operand_of_condition(void); /* in condition.c */

static const Token *read_token(void)
{
    if (next_expanded() == TOKEN_OTHER)
        refuse_stray();
    if (lexer->in_directive)
        make_operand_of_condition();
    if (latest.spelling->keyword)
        latest.kind = latest.spelling->keyword;
    return &latest;
}

/* Passes one token, and returns where it was. */
static Position advance(void)
{
    Position passed = token.position;
    const Token *next = has_peeked ? &peeked : read_token();
    token = *next;
    has_peeked = 0;
    return passed;
}

/* The token after the next. */
static const Token *peek(void)
{
    if (!has_peeked)
        peeked = *read_token();
    has_peeked = 1;
    return &peeked;
}

/* Whether the next token is this keyword or long punctuator. */
#define at_word(word) (token.kind == KEYWORD && is(token, word))
#define at_symbol(symbol) (token.kind == TOKEN_PUNCTUATOR && is(token, symbol))

/* These pass the next token if it is the one given, and tell whether it was. */
#define accept(wanted) (token.kind == (wanted) && advance())
#define accept_word(word) (at_word(word) && advance())
#define accept_symbol(symbol) (at_symbol(symbol) && advance())

/* Passes a punctuator of one character. */
static Position expect(int kind)
{
    if (token.kind != kind)
        fail_before(&token, format("'%c'", kind));
    return advance();
}

static Name *expect_name(void)
{
    Name *name = token.spelling;
    require_before(&token, token.kind == TOKEN_NAME, "a name");
    advance();
    return name;
}

/* The rules of the grammar that are used before they are defined. */
static Node *expression(void);
static Node *assignment_expression(void);
static Node *cast_expression(void);
static Node *integer_constant_expression(const char *what);
static void statement(void);
static void declaration(void);
