#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-or-later
"""draw-font.py FONT-FILE...: print a sheet of their glyphs, as SVG."""

import html
import sys

import dots

COLUMNS = 24
MARGIN = 12
WIDTH = 7 * dots.PITCH
HEIGHT = 13 * dots.PITCH


def draw_sheet(glyphs):
    yield f'<rect width="100%" height="100%" fill="{dots.GLASS}"/>'
    for at, (characters, rows) in enumerate(glyphs):
        left = MARGIN + at % COLUMNS * WIDTH
        top = MARGIN + at // COLUMNS * HEIGHT
        yield dots.draw_cell(left, top, rows)
        yield (f'<text x="{left + 8}" y="{top + 11 * dots.PITCH}" '
               'font-family="sans-serif" font-size="15" fill="#fff">'
               f'{html.escape(characters[0])}</text>')


def main():
    glyphs = [glyph for path in sys.argv[1:] for glyph in dots.read_font(path)]
    lines = -(-len(glyphs) // COLUMNS)
    dots.print_svg(COLUMNS * WIDTH + MARGIN, lines * HEIGHT + MARGIN,
                   draw_sheet(glyphs))


if __name__ == '__main__':
    main()
