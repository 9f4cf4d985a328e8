// SPDX-License-Identifier: GPL-2.0-only
/*
 * Probing an I2C panel again once it answers
 *
 * A panel that is plugged in or powered after boot fails its probe, and so has
 * neither a number nor a driver. Deferring the probe would not help: nothing
 * tells the driver core when to try again. So one work calls all such panels,
 * which costs the bus only the address while they are absent.
 */
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/slab.h>
#include <linux/timer.h>
#include <linux/workqueue.h>

#include "await.h"
#include "bus/i2c.h"

/* A plug may bounce, but a chip that answers and fails for good must not fill the log. */
#define TEXTLCD_AWAIT_PROBES	3

/**
 * struct textlcd_awaited - a panel that is awaited
 * @node: in textlcd_awaited_list
 * @client: the panel. The notifier takes the entry away before this goes.
 * @driver: the driver whose probe failed; it is only compared
 * @write_only: the chip must never be read
 * @due: the work that is running has yet to call it
 * @probes: how often it has been probed since it last failed to answer
 */
struct textlcd_awaited {
	struct list_head node;
	struct i2c_client *client;
	const struct device_driver *driver;
	bool write_only;
	bool due;
	unsigned int probes;
};

static void textlcd_await_work(struct work_struct *work);

/*
 * The lock guards the list. It is taken inside a device's lock, for every I2C device in
 * the system, and so is never held across I/O.
 */
static DEFINE_MUTEX(textlcd_awaited_lock);
static LIST_HEAD(textlcd_awaited_list);
static DECLARE_DELAYED_WORK(textlcd_awaited_work, textlcd_await_work);

static struct textlcd_awaited *textlcd_find_awaited(struct device *dev)
{
	struct textlcd_awaited *awaited;

	list_for_each_entry(awaited, &textlcd_awaited_list, node)
		if (&awaited->client->dev == dev)
			return awaited;

	return NULL;
}

static void textlcd_drop_awaited(struct textlcd_awaited *awaited)
{
	list_del(&awaited->node);
	kfree(awaited);
}

/* A second after the last call, or the last probe, which was one too */
static void textlcd_call_later(void)
{
	if (!list_empty(&textlcd_awaited_list) && system_state <= SYSTEM_RUNNING)
		mod_delayed_work(system_freezable_wq, &textlcd_awaited_work,
				 round_jiffies_relative(HZ));
}

/* Returns a panel that is due, with a reference to it and one to its adapter; or NULL. */
static struct i2c_client *textlcd_next_due(bool *write_only)
{
	struct i2c_client *client = NULL;
	struct textlcd_awaited *awaited;

	mutex_lock(&textlcd_awaited_lock);
	list_for_each_entry(awaited, &textlcd_awaited_list, node) {
		if (!awaited->due)
			continue;

		awaited->due = false;
		*write_only = awaited->write_only;
		client = awaited->client;
		get_device(&client->dev);
		get_device(&client->adapter->dev);
		break;
	}
	mutex_unlock(&textlcd_awaited_lock);

	return client;
}

/* Returns whether the panel is to be probed. */
static bool textlcd_note_call(struct i2c_client *client, bool answered)
{
	struct textlcd_awaited *awaited;
	bool probe = false;

	mutex_lock(&textlcd_awaited_lock);
	awaited = textlcd_find_awaited(&client->dev);
	if (awaited) {
		awaited->probes = answered ? awaited->probes + 1 : 0;
		if (awaited->probes > TEXTLCD_AWAIT_PROBES)
			textlcd_drop_awaited(awaited);
		else
			probe = answered;
	}
	mutex_unlock(&textlcd_awaited_lock);

	return probe;
}

/*
 * delete_device frees a client's software node before it waits for the probe that
 * uses it. It does so under this lock of the adapter's, which is the I2C core's own.
 * There is no other way to keep it out: it holds no lock of the client's by then, and
 * the bus's first notice of the removal comes after the node has gone.
 */
static void textlcd_probe_awaited(struct i2c_client *client)
{
	mutex_lock(&client->adapter->userspace_clients_lock);
	if (device_attach(&client->dev) > 0)
		dev_info(&client->dev, "the panel has answered\n");
	mutex_unlock(&client->adapter->userspace_clients_lock);
}

static void textlcd_await_work(struct work_struct *work)
{
	struct textlcd_awaited *awaited;
	struct i2c_adapter *adapter;
	struct i2c_client *client;
	bool write_only;

	mutex_lock(&textlcd_awaited_lock);
	list_for_each_entry(awaited, &textlcd_awaited_list, node)
		awaited->due = true;
	mutex_unlock(&textlcd_awaited_lock);

	while (system_state <= SYSTEM_RUNNING && (client = textlcd_next_due(&write_only))) {
		adapter = client->adapter;
		if (textlcd_note_call(client, !textlcd_i2c_ping(client, write_only)))
			textlcd_probe_awaited(client);
		put_device(&client->dev);
		put_device(&adapter->dev);
	}

	mutex_lock(&textlcd_awaited_lock);
	textlcd_call_later();
	mutex_unlock(&textlcd_awaited_lock);
}

/* Adapters differ in what they call a missing acknowledge, or a bus that is held low. */
static bool textlcd_is_silence(int err)
{
	return err == -ENXIO || err == -EREMOTEIO || err == -EIO || err == -ENODEV ||
	       err == -ETIMEDOUT || err == -EAGAIN;
}

/* For a probe that is about to return @err: await the panel, if the bus was the cause. */
void textlcd_await(struct i2c_client *client, bool write_only, int err)
{
	struct textlcd_awaited *awaited;

	if (!textlcd_is_silence(err) || !textlcd_i2c_can_ping(client, write_only))
		return;

	mutex_lock(&textlcd_awaited_lock);
	awaited = textlcd_find_awaited(&client->dev) ? NULL : kzalloc(sizeof(*awaited), GFP_KERNEL);
	if (awaited) {
		awaited->client = client;
		awaited->write_only = write_only;
		awaited->driver = client->dev.driver;
		list_add_tail(&awaited->node, &textlcd_awaited_list);
	}
	textlcd_call_later();
	mutex_unlock(&textlcd_awaited_lock);
}

static int textlcd_await_notify(struct notifier_block *block, unsigned long event, void *dev)
{
	struct textlcd_awaited *awaited;

	if (event != BUS_NOTIFY_BOUND_DRIVER && event != BUS_NOTIFY_DEL_DEVICE)
		return NOTIFY_DONE;

	mutex_lock(&textlcd_awaited_lock);
	awaited = textlcd_find_awaited(dev);
	if (awaited)
		textlcd_drop_awaited(awaited);
	mutex_unlock(&textlcd_awaited_lock);

	return NOTIFY_OK;
}

static struct notifier_block textlcd_await_notifier = {
	.notifier_call = textlcd_await_notify,
};

static ssize_t awaited_show(struct device_driver *driver, char *buf)
{
	struct textlcd_awaited *awaited;
	int len = 0;

	mutex_lock(&textlcd_awaited_lock);
	list_for_each_entry(awaited, &textlcd_awaited_list, node)
		if (awaited->driver == driver)
			len += sysfs_emit_at(buf, len, "%s\n", dev_name(&awaited->client->dev));
	mutex_unlock(&textlcd_awaited_lock);

	return len;
}
static DRIVER_ATTR_RO(awaited);

static struct attribute *textlcd_await_attrs[] = {
	&driver_attr_awaited.attr,
	NULL
};

static const struct attribute_group textlcd_await_group = {
	.attrs = textlcd_await_attrs,
};

const struct attribute_group *textlcd_await_groups[] = {
	&textlcd_await_group,
	NULL
};

int textlcd_await_init(void)
{
	return bus_register_notifier(&i2c_bus_type, &textlcd_await_notifier);
}

/* Once the drivers are gone, so that no probe adds a panel */
void textlcd_await_exit(void)
{
	struct textlcd_awaited *awaited, *next;

	cancel_delayed_work_sync(&textlcd_awaited_work);
	bus_unregister_notifier(&i2c_bus_type, &textlcd_await_notifier);
	list_for_each_entry_safe(awaited, next, &textlcd_awaited_list, node)
		textlcd_drop_awaited(awaited);
}
