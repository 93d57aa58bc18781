/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Contrast and backlight by hardware PWM, through /sys/class/pwm. */
#ifndef TEXTLCDD_PWM_H
#define TEXTLCDD_PWM_H

#include "../overlays.h"

extern const struct parameter pwm_parameters[];

/* Those that the options ask for. One for the backlight takes the place of a switched one. */
void pwm_add_dials(struct textlcd_controller *controller);

#endif
