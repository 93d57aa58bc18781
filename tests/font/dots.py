# SPDX-License-Identifier: GPL-2.0-or-later
"""What the pictures of the font and of the panel share."""

GLASS = '#a9c83a'
DARK = '#16280c'
CLEAR = '#9dbb35'
ROWS = 8
PITCH = 6


def read_font(path):
    """Yield the characters and the rows of each glyph in a font file."""
    with open(path, encoding='utf-8') as file:
        lines = [line.split() for line in file]
    lines = [words for words in lines if words and words[0] != '#']
    for at in range(0, len(lines), ROWS + 1):
        for names, *rows in zip(*lines[at:at + ROWS + 1]):
            yield [chr(int(name[2:], 16)) if len(name) > 1 else name
                   for name in names.split(',')], rows


def draw_cell(left, top, rows):
    """Return SVG for a cell, given as rows of '#' and '.'."""
    paths = {'.': '', '#': ''}
    side = PITCH - 1
    for y, row in enumerate(rows):
        for x, dot in enumerate(row):
            paths[dot] += (f'M{left + x * PITCH} {top + y * PITCH}'
                           f'h{side}v{side}h-{side}z')
    return (f'<path fill="{CLEAR}" d="{paths["."]}"/>'
            f'<path fill="{DARK}" d="{paths["#"]}"/>')


def print_svg(width, height, elements):
    print('<!-- SPDX-License-Identifier: GPL-2.0-or-later -->')
    print('<svg xmlns="http://www.w3.org/2000/svg" '
          f'width="{width}" height="{height}" viewBox="0 0 {width} {height}">')
    print(*elements, '</svg>', sep='\n')
