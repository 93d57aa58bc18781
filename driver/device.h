/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A display in the kernel, and what the files of textlcd.ko offer one another. */
#ifndef TEXTLCD_DEVICE_H
#define TEXTLCD_DEVICE_H

#include <linux/fs.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/platform_device.h>
#include <linux/ratelimit.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "bus.h"
#include "core/display/readback.h"
#include "core/panel/panel.h"

/**
 * struct textlcd - a display
 * @users: the bus device and each open file; it outlives an unbind for them
 * @dev: the bus device
 * @misc: the device node
 * @name: of the node
 * @number: in the name
 * @state_file: the attribute that can be polled
 * @reboot: draws the shutdown message
 * @lock: guards @display; never held across bus traffic or a user copy
 * @display: the screen and the settings
 * @gone: @dev and the controller may no longer be used; set under both locks
 * @synced: woken after each pass
 * @work: the worker
 * @bus_lock: guards @state_file, @panel, @job and the controller; taken before @lock
 * @panel: the worker's knowledge of the real thing
 * @job: its current pass
 * @log_limit: for a panel with a loose wire
 */
struct textlcd {
	struct kref users;
	struct device *dev;
	struct miscdevice misc;
	char name[16];
	int number;
	struct kernfs_node *state_file;
	struct notifier_block reboot;

	struct mutex lock;	/* the writers' side */
	struct textlcd_display display;
	bool gone;
	wait_queue_head_t synced;

	struct delayed_work work;
	struct mutex bus_lock;	/* the worker's side */
	struct textlcd_panel panel;
	struct textlcd_job job;
	struct ratelimit_state log_limit;
};

/* An open file. All of it is under the display's lock. */
struct textlcd_file {
	struct textlcd *lcd;
	struct textlcd_parser parser;
	struct textlcd_readback readback;
};

/* clock.c */
void textlcd_clock_init(void);

/* device.c */
void textlcd_put(struct textlcd *lcd);

/* worker.c */
int textlcd_workqueue_create(void);
void textlcd_workqueue_destroy(void);
void textlcd_worker_init(struct textlcd *lcd);
void textlcd_worker_wake(struct textlcd *lcd);
/* Draws what is pending and then the shutdown message. The display is gone after it. */
void textlcd_worker_stop(struct textlcd *lcd);
/*
 * Returns 0 once the panel has all that was written; -EIO, -ENODEV or -ERESTARTSYS.
 * @state is TASK_INTERRUPTIBLE, or TASK_KILLABLE for a call that must not be restarted.
 */
int textlcd_sync(struct textlcd *lcd, unsigned int state);

/* Returns 0 with the lock held, or -ENODEV without it. */
static inline int textlcd_lock(struct textlcd *lcd)
{
	mutex_lock(&lcd->lock);
	if (!lcd->gone)
		return 0;
	mutex_unlock(&lcd->lock);
	return -ENODEV;
}

static inline void textlcd_unlock(struct textlcd *lcd)
{
	mutex_unlock(&lcd->lock);
}

/* In this order, or a worker that preempts us would only stop at the lock. */
static inline void textlcd_unlock_and_draw(struct textlcd *lcd)
{
	textlcd_unlock(lcd);
	textlcd_worker_wake(lcd);
}

/* fops.c, ioctl.c, sysfs.c */
extern const struct file_operations textlcd_fops;
long textlcd_ioctl(struct file *file, unsigned int command, unsigned long argument);
extern const struct attribute_group *textlcd_groups[];

/* properties.c: the geometry, the settings' start values and the start-up message. */
int textlcd_apply_properties(struct device *dev, struct textlcd_display *display);

/* pwm.c: adds the dials that the device tree has a PWM for. */
int devm_textlcd_pwm_add(struct device *dev, struct textlcd_controller *controller);

/* led.c */
int devm_textlcd_led_add(struct textlcd *lcd);

/* debugfs.c */
void textlcd_debugfs_create(void);
void textlcd_debugfs_destroy(void);
int devm_textlcd_debugfs_add(struct textlcd *lcd);

/* bus/gpio.c */
extern struct platform_driver textlcd_gpio_driver;

#endif
