// SPDX-License-Identifier: GPL-2.0-only
/*
 * libFuzzer on pages, parser, screen and render. Besides the sanitizers' findings,
 * any of model_run()'s properties that fails is a crash.
 */
#include <stdio.h>

#include "../host/fixtures/model.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t len)
{
	static struct model m;
	const char *wrong;

	if (!len)
		return 0;

	model_start(&m, *data, *data / MODEL_SHAPES);
	m.reader_ms = 500;
	wrong = model_run(&m, data + 1, len - 1);
	if (wrong) {
		fprintf(stderr, "%s\n", wrong);
		abort();
	}

	return 0;
}
