// SPDX-License-Identifier: GPL-2.0-only
/*
 * Talking to a device through i2c-dev, on plain I2C and on SMBus-only adapters
 */
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../../common/cli.h"
#include "i2c.h"

int i2c_open(struct i2c_device *device, int bus, unsigned int addr)
{
	char path[I2C_NAME_MAX];
	int ret = 0;

	snprintf(path, sizeof(path), "/dev/i2c-%d", bus);
	device->addr = addr;
	device->fd = open(path, O_RDWR | O_CLOEXEC);
	if (device->fd < 0)
		return -errno;

	/* Unlike I2C_SLAVE_FORCE, this refuses an address that a driver holds. */
	if (ioctl(device->fd, I2C_FUNCS, &device->functions) ||
	    ioctl(device->fd, I2C_SLAVE, (unsigned long)addr)) {
		ret = -errno;
		i2c_close(device);
	}

	return ret;
}

void i2c_close(struct i2c_device *device)
{
	close(device->fd);
	device->fd = -1;
}

/* Adapters differ in how they report a missing acknowledge. */
static int result(int ret)
{
	if (ret >= 0)
		return 0;

	return errno == EREMOTEIO || errno == EIO ? -ENXIO : -errno;
}

static int plain(const struct i2c_device *device, unsigned int flags, void *bytes, size_t len)
{
	struct i2c_msg message = { device->addr, flags, len, bytes };
	struct i2c_rdwr_ioctl_data transfer = { &message, 1 };

	if (!(device->functions & I2C_FUNC_I2C) || message.len != len)
		return -EOPNOTSUPP;

	return result(ioctl(device->fd, I2C_RDWR, &transfer));
}

static int smbus(const struct i2c_device *device, unsigned long function,
		 struct i2c_smbus_ioctl_data transfer)
{
	if (!(device->functions & function))
		return -EOPNOTSUPP;

	return result(ioctl(device->fd, I2C_SMBUS, &transfer));
}

static int smbus_write(const struct i2c_device *device, unsigned long function, unsigned int kind,
		       unsigned char first, union i2c_smbus_data *rest)
{
	return smbus(device, function,
		     (struct i2c_smbus_ioctl_data){ I2C_SMBUS_WRITE, first, kind, rest });
}

/* Only an adapter that claims the quick command is trusted to send no byte with it. */
int i2c_probe(const struct i2c_device *device)
{
	return smbus_write(device, I2C_FUNC_SMBUS_QUICK, I2C_SMBUS_QUICK, 0, NULL);
}

int i2c_write(const struct i2c_device *device, const void *bytes, size_t len)
{
	const unsigned char *byte = bytes;
	union i2c_smbus_data rest;

	if (!len)
		return i2c_probe(device);
	if (device->functions & I2C_FUNC_I2C)
		return plain(device, 0, (void *)bytes, len);

	if (len == 1)
		return smbus_write(device, I2C_FUNC_SMBUS_WRITE_BYTE, I2C_SMBUS_BYTE, *byte, NULL);
	if (len == 2 && device->functions & I2C_FUNC_SMBUS_WRITE_BYTE_DATA) {
		rest.byte = byte[1];
		return smbus_write(device, I2C_FUNC_SMBUS_WRITE_BYTE_DATA, I2C_SMBUS_BYTE_DATA,
				   *byte, &rest);
	}
	if (len - 1 > I2C_SMBUS_BLOCK_MAX)
		return -EOPNOTSUPP;

	rest.block[0] = len - 1;
	memcpy(rest.block + 1, byte + 1, len - 1);

	return smbus_write(device, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK, I2C_SMBUS_I2C_BLOCK_DATA, *byte,
			   &rest);
}

static int read_byte(const struct i2c_device *device, unsigned char *byte)
{
	union i2c_smbus_data data = {};
	int ret;

	if (device->functions & I2C_FUNC_I2C)
		return plain(device, I2C_M_RD, byte, 1);

	ret = smbus(device, I2C_FUNC_SMBUS_READ_BYTE,
		    (struct i2c_smbus_ioctl_data){ I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data });
	*byte = data.byte;

	return ret;
}

int i2c_read(const struct i2c_device *device, void *bytes, size_t len)
{
	int ret = plain(device, I2C_M_RD, bytes, len);
	size_t i;

	if (ret != -EOPNOTSUPP)
		return ret;

	for (i = 0, ret = 0; i < len && !ret; i++)
		ret = read_byte(device, (unsigned char *)bytes + i);

	return ret;
}

void device_write(const struct i2c_device *device, const void *bytes, size_t len)
{
	int ret = i2c_write(device, bytes, len);

	if (ret)
		die("cannot write to 0x%02x: %s; check the wires", device->addr, strerror(-ret));
}
