"""Prints CPython's tokens for each file of its standard library that is UTF-8 and that it accepts.

A line of output is a path, a tab, and `KIND,START,END` for each token, in bytes and set apart by
spaces. A token that has no text of its own is only its kind.
"""

import io
import itertools
import keyword
import multiprocessing
import pathlib
import re
import sysconfig
import tokenize
import warnings

# A string as Python read it before 3.12, which let an f-string hold its own kind of quote.
FLAT_STRING = re.compile(r'''\w*(?:("""|\'\'\')(?:(?!\1)[^\\]|\\.)*\1|(["'])(?:(?!\2)[^\\\n]|\\\r\n|\\.)*\2)''', re.S)


class Rejected(Exception):
    pass


def tokens(data):
    text = data.decode("utf-8-sig")
    lines = io.StringIO(text, newline="\n").readlines()
    mark = len(data) - len(text.encode())
    starts = list(itertools.accumulate((len(line.encode()) for line in lines), initial=mark))

    def offset(place):
        row, column = place
        return starts[row - 1] + len(lines[row - 1][:column].encode())

    open_strings = []
    for token in tokenize.generate_tokens(io.StringIO(text, newline="\n").readline):
        kind = tokenize.tok_name[token.type]
        # From 3.12 on, tokenize passes on stray characters and bad numbers that it used to refuse.
        if kind == "ERRORTOKEN" or kind == "OP" and token.string not in tokenize.EXACT_TOKEN_TYPES:
            raise Rejected
        if kind == "NUMBER" and re.fullmatch(r"0[0-9_]*[1-9][0-9_]*", token.string):
            raise Rejected
        if kind == "TSTRING_START" or kind == "NAME" and not token.string.isidentifier():
            raise Rejected
        if kind == "FSTRING_START":
            open_strings.append(offset(token.start))
        elif kind == "FSTRING_END":
            start, end = open_strings.pop(), offset(token.end)
            if not FLAT_STRING.fullmatch(data[start:end].decode()):
                raise Rejected
            if not open_strings:
                yield f"STRING,{start},{end}"
        elif open_strings or kind in ("NL", "ENDMARKER"):
            pass
        elif kind == "INDENT" or not token.string:
            yield kind
        else:
            if kind == "NAME" and keyword.iskeyword(token.string):
                kind = "KEYWORD"
            start = offset(token.start)
            yield f"{kind},{start},{start + len(token.string.encode())}"


def describe(path):
    warnings.simplefilter("ignore")
    try:
        return f"{path}\t{' '.join(tokens(path.read_bytes()))}"
    except (Rejected, SyntaxError, UnicodeDecodeError, tokenize.TokenError):
        return None


if __name__ == "__main__":
    library = pathlib.Path(sysconfig.get_path("stdlib"))
    paths = [path for path in sorted(library.rglob("*.py")) if "site-packages" not in path.relative_to(library).parts]
    with multiprocessing.Pool() as pool:
        for line in filter(None, pool.imap(describe, paths, chunksize=8)):
            print(line)
