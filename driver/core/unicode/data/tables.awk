# SPDX-License-Identifier: GPL-2.0-or-later
#
# Turns the text tables beside it into the C that core/unicode/tables.h declares:
#
#	LC_ALL=C awk -f tables.awk *.txt
#
# A file's name gives its kind, and its head explains its lines. In all of them
# a character is written as itself, in UTF-8, or as U+XXXX; FIRST..LAST is a
# range; and a # that stands alone starts a comment.
#
# This is POSIX awk, since a module is built with whichever one is at hand.

function fail_at(place, message)
{
	print place ": " message | "cat >&2"
	failed = 1
	exit 1
}

function fail(message)
{
	fail_at(FILENAME ":" FNR, message)
}

function hex(digits,	i, value)
{
	for (i = 1; i <= length(digits); i++)
		value = value * 16 + index("0123456789ABCDEF", substr(digits, i, 1)) - 1
	return value
}

# Returns -1 unless the bytes are exactly one character.
function decode_utf8(bytes,	size, value, i, byte)
{
	value = BYTE[substr(bytes, 1, 1)]
	size = value < 128 ? 1 : value < 194 ? -1 : value < 224 ? 2 : value < 240 ? 3 : 4
	if (size != length(bytes))
		return -1
	if (size > 1)
		value %= size == 2 ? 32 : size == 3 ? 16 : 8
	for (i = 2; i <= size; i++) {
		byte = BYTE[substr(bytes, i, 1)]
		if (byte < 128 || byte >= 192)
			return -1
		value = value * 64 + byte - 128
	}
	return value
}

function character(word,	ch)
{
	if (word ~ /^U\+[0-9A-F][0-9A-F][0-9A-F][0-9A-F]+$/)
		ch = hex(substr(word, 3))
	else
		ch = decode_utf8(word)
	if (ch < 32 || ch > LAST_KEY)
		fail("'" word "' is not one printable character up to U+1FFFF")
	return ch
}

function as_value(ch)
{
	if (ch > LAST_VALUE)
		fail(sprintf("U+%04X is above U+7FFF, so nothing can lead to it", ch))
	return ch
}

function is_kana(ch)
{
	return ch >= FIRST_KANA && ch <= LAST_KANA
}

function rom_code(word)
{
	if (word !~ /^0x[1-9A-F][0-9A-F]$/)
		fail("'" word "' is not a code from 0x10 to 0xFF")
	return hex(substr(word, 3))
}

# Sets range["first"] and range["count"] from a range, or a single one, of codes or characters.
function parse_range(word, of_codes, range,	at, first, last)
{
	at = index(word, "..")
	first = at ? substr(word, 1, at - 1) : word
	last = at ? substr(word, at + 2) : word
	range["first"] = of_codes ? rom_code(first) : character(first)
	range["count"] = (of_codes ? rom_code(last) : character(last)) - range["first"] + 1
	if (range["count"] < 1)
		fail("the range " word " runs backwards")
}

function add(map, ch, value)
{
	if ((map, ch) in values)
		fail(sprintf("U+%04X is already at %s", ch, places[map, ch]))
	values[map, ch] = value
	places[map, ch] = FILENAME ":" FNR
	keys[map, ++sizes[map]] = ch
}

function add_to_rom(ch, code)
{
	if (!((rom, ch) in values))
		add(rom, ch, code)
}

function read_rom(	codes, shown, i)
{
	if (words < 2)
		fail("expected a code and its character")
	parse_range($1, 1, codes)
	parse_range($2, 0, shown)
	if (codes["first"] < next_code)
		fail("codes must ascend")
	if (codes["count"] != shown["count"])
		fail("the ranges differ in length")
	if (codes["count"] > 1 && words > 2)
		fail("a range takes no look-alikes")
	next_code = codes["first"] + codes["count"]
	for (i = 0; i < codes["count"]; i++) {
		shows[rom, codes["first"] + i] = shown["first"] + i
		add_to_rom(shown["first"] + i, codes["first"] + i)
	}
	for (i = 3; i <= words; i++)
		add_to_rom(character($i), codes["first"])
}

function add_form(first, count, cells,	i)
{
	for (i = 0; i < count; i++)
		add("formed", first + i, 1)
	add("forms", first, count ", { " cells " }")
}

function read_form(	from, to, cells, i)
{
	if (words < 2 || words > 1 + MAX_CELLS)
		fail("expected a character and up to " MAX_CELLS " cells")
	parse_range($1, 0, from)
	parse_range($words, 0, to)
	if (from["count"] != to["count"])
		fail("the ranges differ in length")
	for (i = 2; i < words; i++)
		cells = cells sprintf("0x%04x, ", as_value(character($i)))
	add_form(from["first"], from["count"], cells sprintf("0x%04x", as_value(to["first"])))
}

function read_accent(	letter, base, mark)
{
	if (words != 3)
		fail("expected a letter, its base and its mark")
	letter = as_value(character($1))
	base = as_value(character($2))
	mark = character($3)
	# The ROM has a kana's voicing mark as a character of its own.
	if (is_kana(mark)) {
		add_form(letter, 1, sprintf("0x%04x, 0x%04x", base, mark))
		return
	}
	if (!(("marks", mark) in values))
		add("marks", mark, sprintf("with_%04x", mark))
	add(values["marks", mark], base, letter)
	add("bases", letter, base)
}

function read_loss()
{
	if (words != 2 || $2 !~ /^[12]$/)
		fail("expected a loss of 1 or 2")
	loss = $2 + 0
}

function read_nearest(	to, from, i, j)
{
	if (words < 2)
		fail("expected a stand-in and what it stands for")
	parse_range($1, 0, to)
	for (i = 2; i <= words; i++) {
		parse_range($i, 0, from)
		if (to["count"] > 1 && to["count"] != from["count"])
			fail("the ranges differ in length")
		for (j = 0; j < from["count"]; j++) {
			add("nearest", from["first"] + j, as_value(to["first"] + j % to["count"]))
			if (loss)
				add("losses", from["first"] + j, loss)
		}
	}
}

function read_font_heading(	i, j, count, names)
{
	for (i = 1; i <= words; i++) {
		drawing[++drawings] = ""
		count = split($i, names, ",")
		for (j = 1; j <= count; j++)
			add("font", character(names[j]), drawings)
	}
	side_by_side = words
	rows_due = GLYPH_ROWS
	heading = FILENAME ":" FNR
}

function read_font_row(	i, column, dots, at)
{
	if (words != side_by_side)
		fail("expected a row of dots for each of " side_by_side " glyphs")
	for (i = 1; i <= words; i++) {
		if ($i !~ /^[.#][.#][.#][.#][.#]$/)
			fail("'" $i "' is not five dots")
		dots = 0
		for (column = 1; column <= 5; column++)
			dots = dots * 2 + (substr($i, column, 1) == "#")
		at = drawings - words + i
		drawing[at] = drawing[at] sprintf("%s0x%02x", drawing[at] == "" ? "" : ", ", dots)
	}
	rows_due--
}

function finish_file()
{
	if (rows_due)
		fail_at(heading, "these glyphs have fewer than " GLYPH_ROWS " rows")
}

function start_file(	name)
{
	name = FILENAME
	sub(/.*\//, "", name)
	if (name !~ /^(rom-[0-9a-z]+|font-.+|accents|forms|nearest|rough)\.txt$/)
		fail("no kind of table has this name")
	sub(/\.txt$/, "", name)
	loss = 0
	kind = name
	sub(/-.*/, "", kind)
	if (kind == "rom") {
		rom = "rom_" substr(name, 5)
		roms[++rom_count] = rom
		places[rom] = FILENAME ":" FNR
		next_code = 0
	}
}

# Returns 0 at the end of a chain.
function stand_in(ch)
{
	if (("nearest", ch) in values)
		return values["nearest", ch]
	if (("bases", ch) in values)
		return values["bases", ch]
	return 0
}

function check_stand_ins(map,	i, first, ch, steps)
{
	for (i = 1; i <= sizes[map]; i++) {
		first = ch = keys[map, i]
		for (steps = 0; steps < MAX_STEPS && stand_in(ch); steps++)
			ch = stand_in(ch)
		if (!steps || stand_in(ch) || (ch > 126 && !is_kana(ch)))
			fail_at(places[map, first],
				sprintf("the stand-ins of U+%04X do not end in ASCII or a kana", first))
	}
}

# The driver follows stand-ins until the ROM has one.
function check_roms(	i)
{
	for (i = 1; i <= rom_count; i++)
		if (shows[roms[i], BYTE["?"]] != BYTE["?"])
			fail_at(places[roms[i]], "a ROM needs a question mark at 0x3F")
}

# The question mark needs no entry, since it is what the driver shows for want of one.
function gather_stand_ins(map,	i, ch)
{
	for (i = 1; i <= sizes[map]; i++) {
		ch = keys[map, i]
		if (stand_in(ch) != BYTE["?"] && !(("stand_ins", ch) in values))
			add("stand_ins", ch, values[map, ch])
	}
}

# Glyphs with the same dots become one, so that they share a slot on the panel.
function print_glyphs(	i, ch, dots, index_of, count)
{
	print "\nconst struct textlcd_glyph textlcd_glyphs[] = {"
	for (i = 1; i <= sizes["font"]; i++) {
		ch = keys["font", i]
		dots = drawing[values["font", ch]]
		if (!(dots in index_of)) {
			index_of[dots] = count++
			print "\t{ { " dots " } },"
		}
		values["font", ch] = index_of[dots]
	}
	print "};"
}

# Shell sort: POSIX awk has none of its own.
function sort_keys(map,	gap, i, j, ch)
{
	for (gap = int(sizes[map] / 2); gap; gap = int(gap / 2)) {
		for (i = gap + 1; i <= sizes[map]; i++) {
			ch = keys[map, i]
			for (j = i; j > gap && keys[map, j - gap] > ch; j -= gap)
				keys[map, j] = keys[map, j - gap]
			keys[map, j] = ch
		}
	}
}

# Returns the initialiser of a struct textlcd_map.
function print_entries(map,	i, ch)
{
	sort_keys(map)
	print "\nstatic const struct textlcd_mapping " map "_entries[] = {"
	for (i = 1; i <= sizes[map]; i++) {
		ch = keys[map, i]
		printf "\t{ 0x%04x, 0x%x },\n", ch, values[map, ch]
	}
	print "};\n"
	return "{ " map "_entries, " (sizes[map] + 0) " }"
}

function print_map(map,	initialiser)
{
	initialiser = print_entries(map)
	print "const struct textlcd_map textlcd_" map " = " initialiser ";"
}

function print_accents(	i, initialisers)
{
	sort_keys("marks")
	for (i = 1; i <= sizes["marks"]; i++)
		initialisers[i] = print_entries(values["marks", keys["marks", i]])
	print "const struct textlcd_accent textlcd_accents[] = {"
	for (i = 1; i <= sizes["marks"]; i++)
		printf "\t{ 0x%04x, %s },\n", keys["marks", i], initialisers[i]
	print "\t{ }\n};"
}

function print_forms(	i, ch)
{
	sort_keys("forms")
	print "\nconst struct textlcd_form textlcd_forms[] = {"
	for (i = 1; i <= sizes["forms"]; i++) {
		ch = keys["forms", i]
		printf "\t{ 0x%04x, %s },\n", ch, values["forms", ch]
	}
	print "};\n\nconst unsigned int textlcd_form_count = " (sizes["forms"] + 0) ";"
}

function print_rom(map,	initialiser, code)
{
	initialiser = print_entries(map)
	print "static const struct textlcd_rom " map " = {"
	print "\t.name = \"" substr(map, 5) "\","
	print "\t.codes = " initialiser ","
	print "\t.shows = {"
	for (code = 0; code < 256; code++)
		if ((map, code) in shows)
			printf "\t\t[0x%02x] = 0x%04x,\n", code, shows[map, code]
	print "\t},\n};"
}

function print_roms(	i)
{
	for (i = 1; i <= rom_count; i++)
		print_rom(roms[i])
	print "\nconst struct textlcd_rom *const textlcd_roms[] = {"
	for (i = 1; i <= rom_count; i++)
		print "\t&" roms[i] ","
	print "\tNULL\n};"
}

BEGIN {
	GLYPH_ROWS = 8
	# A longer chain of stand-ins is taken for a ring.
	MAX_STEPS = 8
	# As in tables.h
	MAX_CELLS = 4
	LAST_KEY = hex("1FFFF")
	LAST_VALUE = hex("7FFF")
	FIRST_KANA = hex("3041")
	LAST_KANA = hex("30FF")
	for (n = 1; n < 256; n++)
		BYTE[sprintf("%c", n)] = n
}

FNR == 1 {
	finish_file()
	start_file()
}

{
	sub(/\r$/, "")
	for (words = 0; words < NF && $(words + 1) != "#"; words++)
		continue
	if (!words)
		next
	if (kind == "rom")
		read_rom()
	else if (kind == "accents")
		read_accent()
	else if (kind == "forms")
		read_form()
	else if (kind == "rough" && $1 == "loss")
		read_loss()
	else if (kind == "nearest" || kind == "rough")
		read_nearest()
	else if (rows_due)
		read_font_row()
	else
		read_font_heading()
}

END {
	if (failed)
		exit 1
	finish_file()
	check_roms()
	check_stand_ins("nearest")
	check_stand_ins("bases")
	check_stand_ins("font")
	gather_stand_ins("nearest")
	gather_stand_ins("bases")

	print "/* Made by tables.awk from the text files beside it: edit those. */"
	print "#include \"core/unicode/tables.h\""
	print_roms()
	print_glyphs()
	print_map("font")
	print_map("stand_ins")
	print_map("losses")
	print_accents()
	print_forms()
}
