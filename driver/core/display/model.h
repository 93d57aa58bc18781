/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The modules that textlcd knows. A new one is a row here and an overlay. */
#ifndef TEXTLCD_CORE_MODEL_H
#define TEXTLCD_CORE_MODEL_H

#include "core/screen/geometry.h"

/**
 * struct textlcd_model - what a compatible string stands for
 * @name: as printed on the module
 * @geometry: its shape
 * @rom: the name of its character ROM
 * @contrast: where its glass is readable, 0-100
 * @stock: start as the in-tree driver's programs expect: raw, and one writer
 */
struct textlcd_model {
	const char *name;
	struct textlcd_geometry geometry;
	const char *rom;
	unsigned int contrast;
	bool stock;
};

enum textlcd_model_id {
	TEXTLCD_GENERIC,
	TEXTLCD_STOCK,
	TEXTLCD_WH1601L,
	TEXTLCD_WH1602B,
	TEXTLCD_WC1602E,
	TEXTLCD_WM_C1602A,
	TEXTLCD_WH1602LR,
	TEXTLCD_MODELS
};

extern const struct textlcd_model textlcd_models[TEXTLCD_MODELS];

#endif
