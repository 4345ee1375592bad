// SPDX-License-Identifier: GPL-2.0
/* One display's device and sysfs directory. A failure exits, naming the remedy. */

#include <dirent.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "vfdctl.h"

static int is_display(const struct dirent *entry)
{
	return !strncmp(entry->d_name, "vfd", 3);
}

/* The displays' names in numerical order, and how many there are: at least one. */
int display_scan(struct dirent ***names)
{
	int count = scandir(CLASS_DIR, names, is_display, versionsort);

	if (count <= 0)
		errx(NO_DISPLAY, "no display: %s; enable the display's device tree overlay, %s",
		     count ? "the vfd module is not loaded" : "the driver has found none",
		     "reboot, and look at 'dmesg | grep -i vfd'");
	return count;
}

static void fail_permission(const char *path, mode_t group_needs)
{
	struct stat st;
	FILE *groups;
	struct group *group;

	/* Not getgrgid(): a static program cannot load NSS modules. */
	groups = fopen("/etc/group", "r");
	if (groups && !stat(path, &st) && st.st_gid && (st.st_mode & group_needs))
		while ((group = fgetgrent(groups)))
			if (group->gr_gid == st.st_gid)
				errx(NO_PERMISSION,
				     "no permission for %s; run 'sudo adduser $USER %s' and log in again",
				     path, group->gr_name);
	errx(NO_PERMISSION, "no permission for %s; run vfdctl with sudo", path);
}

void fail_old_driver(void)
{
	errx(UNSUPPORTED, "the loaded driver is too old for this; reboot to load the new one");
}

static void fail_on(const char *path, bool writing)
{
	if (errno == EACCES || errno == EPERM)
		fail_permission(path, writing ? 0020 : 0040);
	if (errno == ENOENT || errno == ENODEV || errno == ENXIO)
		errx(NO_DISPLAY, "no display at %s; 'vfdctl list' shows those that exist", path);
	if (errno == ENOTTY || errno == EISDIR)
		errx(NO_DISPLAY, "%s is not a display; 'vfdctl list' shows those that are", path);
	err(FAILED, "%s", path);
}

static void find_path(struct display *vfd, const char *name)
{
	const char *prefix = "/dev/";
	struct dirent **names;

	if (!name || !*name) {
		display_scan(&names);
		name = names[0]->d_name;
	}
	if (strchr(name, '/'))
		prefix = "";
	else if (!name[strspn(name, "0123456789")])
		prefix = "/dev/vfd";
	if (snprintf(vfd->path, sizeof(vfd->path), "%s%s", prefix, name) >= (int)sizeof(vfd->path))
		errx(BAD_INPUT, "the display's path is too long; use /dev/vfdN");
}

/* Another file on the display, to hold a window or a row. */
int display_open_again(const struct display *vfd)
{
	int fd = open(vfd->path, O_RDWR | O_NOCTTY | O_CLOEXEC);

	if (fd < 0)
		fail_on(vfd->path, true);
	return fd;
}

/* Exit for the call on the device that has just failed. */
void display_fail(const struct display *vfd)
{
	if (errno == ENOTTY && vfd->rows)
		fail_old_driver();
	fail_on(vfd->path, true);
}

void display_open(struct display *vfd, const char *name, bool writing)
{
	struct vfd_geometry geometry = { .num_rows = 1 };
	__u32 i;

	find_path(vfd, name);
	vfd->fd = open(vfd->path,
		       (writing ? O_RDWR : O_RDONLY) | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (vfd->fd < 0)
		fail_on(vfd->path, writing);

	display_ioctl(vfd, VFD_IOC_GET_INFO, &vfd->info);
	/* After an upgrade, a driver without rows may be loaded until the next boot. */
	if (ioctl(vfd->fd, VFD_IOC_GET_GEOMETRY, &geometry) && errno != ENOTTY)
		display_fail(vfd);
	vfd->rows = geometry.num_rows < ROWS_MAX ? geometry.num_rows : ROWS_MAX;

	for (i = 0; i < vfd->info.num_icons && i < ICONS_MAX; i++) {
		vfd->icons[i].index = i;
		display_ioctl(vfd, VFD_IOC_GET_ICON_INFO, &vfd->icons[i]);
	}
}

void display_need(const struct display *vfd, __u32 feature, const char *what)
{
	if (!(vfd->info.features & feature))
		errx(UNSUPPORTED, "the %s has no %s; 'vfdctl info' shows what it has",
		     vfd->info.model, what);
}

/* False if the request's text is too long. */
bool display_try_ioctl(const struct display *vfd, unsigned long request, void *arg)
{
	if (!ioctl(vfd->fd, request, arg))
		return true;
	if (errno != EMSGSIZE)
		display_fail(vfd);
	return false;
}

void display_ioctl(const struct display *vfd, unsigned long request, void *arg)
{
	if (!display_try_ioctl(vfd, request, arg))
		display_fail(vfd);
}

/* Wait for the wire. False, with a message, if the bus failed. */
bool display_sync(const struct display *vfd)
{
	if (!fsync(vfd->fd))
		return true;
	if (errno == ENODEV)
		display_fail(vfd);
	warnx("the bus to %s failed (%s); the driver keeps trying, and dmesg has details",
	      vfd->path, strerror(errno));
	return false;
}

static void attribute_path(const struct display *vfd, const char *name, char *path, size_t size)
{
	struct stat st;

	if (fstat(vfd->fd, &st))
		fail_on(vfd->path, false);
	snprintf(path, size, "/sys/dev/char/%u:%u/%s", major(st.st_rdev), minor(st.st_rdev), name);
}

/* False for an attribute that the driver lacks, and in a container without sysfs. */
bool display_has(const struct display *vfd, const char *name)
{
	char path[128];

	attribute_path(vfd, name, path, sizeof(path));
	return !access(path, F_OK);
}

/* The number in a sysfs attribute. */
long display_get(const struct display *vfd, const char *name)
{
	char path[128], value[32];

	attribute_path(vfd, name, path, sizeof(path));
	attribute_read(path, value, sizeof(value));
	return strtol(value, NULL, 10);
}

/* False if the driver refuses the value. */
bool display_try_set(const struct display *vfd, const char *name, long value)
{
	char path[128];
	bool taken;
	int fd;

	attribute_path(vfd, name, path, sizeof(path));
	fd = open(path, O_WRONLY);
	if (fd < 0)
		fail_on(path, true);
	taken = dprintf(fd, "%ld\n", value) >= 0;
	if (!taken && errno != EINVAL)
		fail_on(path, true);
	close(fd);
	return taken;
}

void display_set(const struct display *vfd, const char *name, long value)
{
	if (!display_try_set(vfd, name, value))
		errx(FAILED, "the driver refuses %ld as %s", value, name);
}

void attribute_read(const char *path, char *value, size_t size)
{
	FILE *file = fopen(path, "r");

	if (!file || !fgets(value, size, file))
		fail_on(path, false);
	value[strcspn(value, "\n")] = '\0';
	fclose(file);
}
