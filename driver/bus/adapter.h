/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the two I2C clients both need of their adapter. */
#ifndef TEXTLCD_BUS_ADAPTER_H
#define TEXTLCD_BUS_ADAPTER_H

#include <linux/i2c.h>
#include <linux/property.h>

/* Returns 0 if the firmware does not say. A mux runs at the rate of what it hangs on. */
static inline u32 textlcd_adapter_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	while (adapter && device_property_read_u32(&adapter->dev, "clock-frequency", &hz))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	return hz;
}

static inline int textlcd_adapter_check(struct i2c_client *client)
{
	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return dev_err_probe(&client->dev, -EOPNOTSUPP, "the adapter has only SMBus\n");
	return 0;
}

/* Neither device minds where a transfer ends, so one that is too long is sent in parts. */
static inline int textlcd_adapter_send(struct i2c_adapter *adapter, u16 address, const u8 *bytes,
				       unsigned int count)
{
	u16 limit = adapter->quirks ? adapter->quirks->max_write_len : 0;
	struct i2c_msg message = { .addr = address };
	unsigned int sent;

	for (sent = 0; sent < count; sent += message.len) {
		int result;

		message.buf = (u8 *)bytes + sent;
		message.len = min_not_zero((u16)(count - sent), limit);
		result = i2c_transfer(adapter, &message, 1);
		if (result != 1)
			return result < 0 ? result : -EIO;
	}
	return 0;
}

#endif
