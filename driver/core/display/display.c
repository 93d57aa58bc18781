// SPDX-License-Identifier: GPL-2.0-or-later
/* From writes, requests and the time to the picture of the next pass. */

#include "core/clock.h"
#include "core/unicode/charset.h"
#include "display.h"

/* Time for the redraw that follows a clear; the liquid crystal takes ten times as long. */
#define HOLD_NS			(20 * NSEC_PER_MSEC)
#define FLASH_NS		(4ULL * NSEC_PER_SEC)

/* What nearly every panel with two controllers is. */
static const struct textlcd_geometry dual_geometry = { 40, 4, .dual = true };

void textlcd_display_init(struct textlcd_display *display, const struct textlcd_board *board,
			  const struct textlcd_controller *controller)
{
	const struct textlcd_dial *contrast = controller->dials[TEXTLCD_CONTRAST];
	struct textlcd_scan rom = textlcd_scan_string(board->rom);

	*display = (struct textlcd_display){
		.board = board,
		.controller = controller,
		.screen = {
			.geometry = board->geometry,
			.contrast = board->contrast,
			/* A module that stores its contrast keeps what it has. */
			.contrast_chosen = contrast && !contrast->stored,
			.raw = board->stock,
		},
		.rom = textlcd_rom_find(&rom),
		.exclusive = board->stock,
		.pace.oscillator_khz = board->khz,
		.online = true,
	};
	if (controller->dual)
		display->screen.geometry = dual_geometry;
	textlcd_screen_reset(&display->screen);
}

bool textlcd_display_can_address(const struct textlcd_display *display,
				 const struct textlcd_geometry *geometry)
{
	bool needs_one_line = geometry->columns > TEXTLCD_LINE_LENGTH && !geometry->split;

	return textlcd_geometry_valid(geometry) &&
	       !(needs_one_line && display->controller->behind_mcu);
}

bool textlcd_display_reshape(struct textlcd_display *display,
			     const struct textlcd_geometry *geometry)
{
	if (!textlcd_display_can_address(display, geometry))
		return false;
	textlcd_screen_reshape(&display->screen, geometry);
	return true;
}

static void collect_requests(struct textlcd_display *display)
{
	struct textlcd_screen *screen = &display->screen;

	/*
	 * Each bare clear has the whole time for its redraw. That holds no text back for
	 * longer, since the next clear hands the redrawn picture to the worker.
	 */
	if (screen->requests & TEXTLCD_REQUEST_HOLD && textlcd_screen_is_blank(screen))
		display->hold_until = textlcd_clock_now() + HOLD_NS;
	screen->held = display->hold_until;

	if (screen->requests & TEXTLCD_REQUEST_FLASH) {
		display->flash_until = textlcd_clock_now() + FLASH_NS;
		textlcd_display_touch(display);
	}
	if (screen->requests & TEXTLCD_REQUEST_REPAIR)
		display->job_flags |= TEXTLCD_JOB_REPAIR;
}

/* Keeps the screen as it will be drawn, for those who read it back. */
static void place_long_rows(struct textlcd_display *display)
{
	if (display->screen.marquee_ms)
		textlcd_marquee_place(&display->marquee, &display->screen, textlcd_clock_now());
}

void textlcd_display_write(struct textlcd_display *display, struct textlcd_parser *parser,
			   const char *bytes, size_t count)
{
	display->screen.requests = 0;
	display->screen.former = &display->former;
	if (display->greeting)
		textlcd_screen_clear(&display->screen);
	display->greeting = false;

	textlcd_parser_feed(parser, &display->screen, bytes, count);
	display->screen.former = NULL;
	collect_requests(display);
	place_long_rows(display);
}

static void end_hold(struct textlcd_display *display)
{
	display->hold_until = 0;
	display->screen.held = false;
}

static void show_message(struct textlcd_display *display, const char *message)
{
	struct textlcd_scan text = textlcd_scan_string(message);

	display->greeting = false;
	display->marquee = (struct textlcd_marquee){};
	display->screen.requests = 0;
	textlcd_screen_reset(&display->screen);
	textlcd_parser_feed_whole(&display->screen, text.next, text.end - text.next);
	collect_requests(display);
	end_hold(display);
}

void textlcd_display_greet(struct textlcd_display *display, const char *message)
{
	show_message(display, message ?: display->board->name);
	display->greeting = true;
}

void textlcd_display_farewell(struct textlcd_display *display)
{
	show_message(display, display->shutdown_message);
	if (!display->shutdown_message[0])
		display->screen.lit = false;
	display->flash_until = 0;
	display->idle_timeout_s = 0;
	display->job_flags |= TEXTLCD_JOB_LAST;
}

void textlcd_display_resume(struct textlcd_display *display)
{
	display->job_flags |= TEXTLCD_JOB_RESUME;
}

int textlcd_display_add_writer(struct textlcd_display *display)
{
	if (display->exclusive && display->writers)
		return -EBUSY;
	display->writers++;
	return 0;
}

void textlcd_display_remove_writer(struct textlcd_display *display)
{
	display->writers--;
}

void textlcd_display_touch(struct textlcd_display *display)
{
	u64 timeout = (u64)display->idle_timeout_s * NSEC_PER_SEC;

	display->idle_at = timeout ? textlcd_clock_now() + timeout : 0;
}

u64 textlcd_display_sync(struct textlcd_display *display)
{
	display->job_flags |= TEXTLCD_JOB_SYNC;
	return ++display->tickets;
}

int textlcd_display_sync_result(const struct textlcd_display *display, u64 ticket)
{
	if (display->served < ticket)
		return -EINPROGRESS;
	return display->online ? 0 : -EIO;
}

static bool same_picture(const struct textlcd_picture *a, const struct textlcd_picture *b)
{
	const u8 *left = (const u8 *)a, *right = (const u8 *)b;
	size_t i;

	for (i = 0; i < offsetof(struct textlcd_picture, rgb) + sizeof(a->rgb); i++)
		if (left[i] != right[i])
			return false;
	return true;
}

static void compose(struct textlcd_display *display, const struct textlcd_screen *screen,
		    struct textlcd_picture *picture)
{
	unsigned int color;

	textlcd_frame_compose(&picture->frame, screen, display->rom, display->controller,
			      &display->slots);
	picture->dials[TEXTLCD_CONTRAST] = screen->contrast_chosen ? screen->contrast :
								     TEXTLCD_DIAL_UNSET;
	picture->dials[TEXTLCD_BACKLIGHT] = textlcd_screen_light(screen);
	for (color = 0; color < TEXTLCD_COLORS; color++)
		picture->rgb[color] = textlcd_color_part(display->color, color);
}

static void darken_if_idle(struct textlcd_display *display, struct textlcd_picture *picture,
			   u64 now)
{
	if (!same_picture(picture, &display->last)) {
		display->last = *picture;
		textlcd_display_touch(display);
	} else if (now >= display->idle_at) {
		display->idle_at = 0;
		picture->frame.modes &= ~TEXTLCD_MODE_VISIBLE;
		picture->dials[TEXTLCD_BACKLIGHT] = 0;
	}
}

/* This comes after the look for a change, so that a move is none. Unseen rows rest. */
static void move_long_rows(struct textlcd_display *display, struct textlcd_screen *screen,
			   struct textlcd_picture *picture, u64 now)
{
	display->move_at = 0;
	if (!(picture->frame.modes & TEXTLCD_MODE_VISIBLE))
		return;

	if (textlcd_marquee_step(&display->marquee, screen, now)) {
		compose(display, screen, picture);
		display->last = *picture;
	}
	display->move_at = textlcd_marquee_next(&display->marquee, screen);
}

static void choose_picture(struct textlcd_display *display, struct textlcd_picture *picture,
			   u64 now)
{
	struct textlcd_screen *screen = display->hold_until ? &display->former : &display->screen;

	/* What is new in a long row may not be in the picture yet. */
	if (textlcd_marquee_follow(&display->marquee, screen, now))
		textlcd_display_touch(display);
	compose(display, screen, picture);
	if (display->idle_timeout_s)
		darken_if_idle(display, picture, now);
	move_long_rows(display, screen, picture, now);

	if (now < display->flash_until)
		picture->dials[TEXTLCD_BACKLIGHT] = screen->brightness;
	else
		display->flash_until = 0;
}

void textlcd_display_take(struct textlcd_display *display, struct textlcd_job *job)
{
	u64 now = textlcd_clock_now();

	if (now >= display->hold_until || display->job_flags & TEXTLCD_JOB_SYNC)
		end_hold(display);

	choose_picture(display, &job->picture, now);
	place_long_rows(display);
	job->flags = display->job_flags;
	job->ticket = display->tickets;
	job->pace = display->pace;
	display->job_flags = 0;
}

static u64 sooner(u64 time, u64 deadline)
{
	return deadline ? min(time, deadline) : time;
}

u64 textlcd_display_report(struct textlcd_display *display, const struct textlcd_job *job)
{
	u64 next = sooner(sooner(job->next, display->hold_until), display->move_at);

	display->served = job->ticket;
	display->online = job->online;
	return sooner(sooner(next, display->flash_until), display->idle_at);
}
