// Three consumers of driver/consumers.rs, around a re2c scanner, which builds no payloads. Each text ends
// at its only NUL, so the scanner needs no bounds checks: this is the fastest way to use re2c.
#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef struct { const uint8_t *start; size_t len; } Text;
typedef struct { uint32_t start, end; uint16_t kind; } Record;
typedef struct { uint64_t words, string_bytes, number_ends, depth, deepest, commas, others, errors; } Tally;
typedef struct { const uint8_t *token, *cursor, *limit; } Scanner;

enum { ERROR = 0xFFFF, END = 0x10000 };
// DEFINITIONS

static inline __attribute__((always_inline)) int scan(Scanner *scanner) {
    const uint8_t *YYCURSOR = scanner->cursor, *YYLIMIT = scanner->limit, *YYMARKER, *YYCTXMARKER, *token;
#define EMIT(kind) do { scanner->token = token; scanner->cursor = YYCURSOR; return kind; } while (0)
    for (;;) {
        token = YYCURSOR;
        /*!re2c
        re2c:define:YYCTYPE = uint8_t;
        re2c:yyfill:enable = 0;

        // RULES

        "\x00" { return END; }
        * { EMIT(ERROR); }
        */
    }
}

size_t store(const Text *texts, size_t count, Record *records, size_t capacity) {
    size_t stored = 0;
    for (const Text *text = texts; text < texts + count; text++) {
        const uint8_t *start = text->start;
        Scanner scanner = { start, start, start + text->len };
        for (int kind; (kind = scan(&scanner)) != END;) {
            if (stored == capacity) return stored;
            records[stored++] = (Record){ scanner.token - start, scanner.cursor - start, kind };
        }
    }
    return stored;
}

Tally tally(const Text *texts, size_t count) {
    Tally tally = { 0 };
    for (const Text *text = texts; text < texts + count; text++) {
        const uint8_t *start = text->start;
        Scanner scanner = { start, start, start + text->len };
        for (int kind; (kind = scan(&scanner)) != END;) {
            switch (kind) {
            case WORD: tally.words++; break;
            case STRING: tally.string_bytes += scanner.cursor - scanner.token; break;
            case NUMBER: tally.number_ends ^= scanner.cursor - start; break;
            case OPEN: if (++tally.depth > tally.deepest) tally.deepest = tally.depth; break;
            case CLOSE: if (tally.depth > 0) tally.depth--; break;
            case COMMA: tally.commas += tally.depth; break;
            case ERROR: tally.errors++; break;
            default: tally.others++;
            }
        }
    }
    return tally;
}

static __attribute__((noinline)) int advance(Scanner *scanner) { return scan(scanner); }

uint64_t pull(const Text *texts, size_t count) {
    uint64_t sum = 0;
    for (const Text *text = texts; text < texts + count; text++) {
        const uint8_t *start = text->start;
        Scanner scanner = { start, start, start + text->len };
        for (int kind; (kind = advance(&scanner)) != END;) sum = sum * 31 + kind + (scanner.cursor - start);
    }
    return sum;
}
