// SPDX-License-Identifier: GPL-2.0-only
/*
 * Run-time overlays, for which kernel.org kernels have no interface. One that is
 * written to lcdsim/.overlay stays applied until the file is closed.
 */
#include <linux/debugfs.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/version.h>

#include "sim.h"

#if IS_ENABLED(CONFIG_OF_OVERLAY) && LINUX_VERSION_CODE >= KERNEL_VERSION(6, 6, 0)
static int sim_overlay;

static ssize_t sim_overlay_write(struct file *file, const char __user *user, size_t len,
				 loff_t *pos)
{
	void *fdt = memdup_user(user, len);
	int ret;

	if (IS_ERR(fdt))
		return PTR_ERR(fdt);

	ret = of_overlay_fdt_apply(fdt, len, &sim_overlay, NULL);
	kfree(fdt);

	return ret ?: len;
}

static int sim_overlay_release(struct inode *inode, struct file *file)
{
	return of_overlay_remove(&sim_overlay);
}

static const struct file_operations sim_overlay_fops = {
	.owner = THIS_MODULE,
	.write = sim_overlay_write,
	.release = sim_overlay_release,
};

void sim_add_overlay_file(struct dentry *parent)
{
	debugfs_create_file(".overlay", 0200, parent, NULL, &sim_overlay_fops);
}
#else
void sim_add_overlay_file(struct dentry *parent)
{
}
#endif
