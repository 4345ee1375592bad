// SPDX-License-Identifier: GPL-2.0
/* /dev/vfdN */

#include <linux/compat.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "../state/writer.h"
#include "ui.h"

#define VFD_CHUNK	256

/**
 * struct vfd_file - an open file
 * @vfd: its display, which the cdev keeps allocated
 * @errors_seen: for fsync()
 * @lock: one write at a time
 * @kept: which of @writers is as the last good write left it
 * @writers: two if the file is writable; a write works on a copy of the kept one
 */
struct vfd_file {
	struct vfd *vfd;
	int errors_seen;
	struct mutex lock;		/* @kept and @writers */
	bool kept;
	struct vfd_writer writers[];
};

static struct vfd_file *vfd_file_of(struct file *file)
{
	struct seq_file *seq = file->private_data;

	return seq->private;
}

static int vfd_show_line(struct seq_file *seq, void *unused)
{
	struct vfd_file *priv = seq->private;
	struct vfd *vfd = priv->vfd;
	int err = vfd_lock(vfd);

	if (err)
		return err;
	seq_write(seq, vfd->state.line.bytes, vfd->state.line.len);
	seq_putc(seq, '\n');
	vfd_unlock(vfd);
	return 0;
}

static int vfd_open(struct inode *inode, struct file *file)
{
	struct vfd *vfd = container_of(inode->i_cdev, struct vfd, cdev);
	unsigned int writers = file->f_mode & FMODE_WRITE ? 2 : 0;
	struct vfd_file *priv;
	int err;

	if (READ_ONCE(vfd->gone))
		return -ENODEV;

	priv = kvmalloc(struct_size(priv, writers, writers), GFP_KERNEL_ACCOUNT);
	if (!priv)
		return -ENOMEM;
	priv->vfd = vfd;
	priv->errors_seen = atomic_read(&vfd->errors);
	priv->kept = 0;
	mutex_init(&priv->lock);
	if (writers)
		vfd_writer_init(&priv->writers[0], &vfd->model);

	err = single_open(file, vfd_show_line, priv);
	if (err)
		kvfree(priv);
	return err;
}

static ssize_t vfd_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	if (READ_ONCE(vfd_file_of(iocb->ki_filp)->vfd->gone))
		return -ENODEV;
	return seq_read_iter(iocb, to);
}

static int vfd_feed_iter(struct vfd *vfd, struct vfd_writer *writer, struct iov_iter *from)
{
	u8 chunk[VFD_CHUNK];
	size_t done = 0;
	int err;

	while (iov_iter_count(from)) {
		size_t len = min(iov_iter_count(from), sizeof(chunk));

		/* A write of ordinary size never fails for a signal. */
		if (done > 2 * VFD_LINE_MAX) {
			if (signal_pending(current))
				return -EINTR;
			if (READ_ONCE(vfd->gone))
				return -ENODEV;
			cond_resched();
		}
		if (!copy_from_iter_full(chunk, len, from))
			return -EFAULT;
		err = vfd_writer_feed(writer, chunk, len);
		if (err)
			return err;
		done += len;
	}
	return 0;
}

/* Take all of @from or none of it. Without @from, take the end of the file. */
static int vfd_write_whole(struct vfd_file *priv, struct iov_iter *from, bool append)
{
	struct vfd_writer *writer = &priv->writers[!priv->kept];
	struct vfd *vfd = priv->vfd;
	int err;

	*writer = priv->writers[priv->kept];
	err = vfd_lock(vfd);
	if (err)
		return err;
	vfd_writer_begin(writer, &vfd->state, append);
	vfd_unlock(vfd);

	err = from ? vfd_feed_iter(vfd, writer, from) : vfd_writer_end(writer);
	if (!err)
		err = vfd_lock(vfd);
	if (err)
		return err;
	vfd_writer_commit(writer, &vfd->state);
	vfd_unlock_changed(vfd);
	priv->kept = !priv->kept;
	return 0;
}

static int vfd_append_whole(struct vfd_file *priv, struct iov_iter *from)
{
	int err;

	if (mutex_lock_interruptible(&priv->vfd->append_lock))
		return -ERESTARTSYS;
	err = vfd_write_whole(priv, from, true);
	mutex_unlock(&priv->vfd->append_lock);
	return err;
}

static ssize_t vfd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct vfd_file *priv = vfd_file_of(iocb->ki_filp);
	size_t len = iov_iter_count(from);
	int err;

	if (mutex_lock_interruptible(&priv->lock))
		return -ERESTARTSYS;
	if (iocb->ki_flags & IOCB_APPEND)
		err = vfd_append_whole(priv, from);
	else
		err = vfd_write_whole(priv, from, false);
	mutex_unlock(&priv->lock);
	if (err)
		return err;

	/* The next read starts over, with the new line. */
	iocb->ki_pos = 0;
	return len;
}

static int vfd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct vfd_file *priv = vfd_file_of(file);

	return vfd_sync(priv->vfd, &priv->errors_seen);
}

static long vfd_file_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct vfd *vfd = vfd_file_of(file)->vfd;
	bool writable = file->f_mode & FMODE_WRITE;

	if (READ_ONCE(vfd->gone))
		return -ENODEV;
	if (_IOC_TYPE(cmd) == VFD_IOC_MAGIC)
		return vfd_ioctl(vfd, cmd, (void __user *)arg, writable);
	return vfd_stb_ioctl(vfd, cmd, (void __user *)arg, writable);
}

/*
 * Bytes that still wait for the rest of a character were Windows-1252 after all,
 * unless the writer was killed before it could send the rest.
 */
static int vfd_close(struct inode *inode, struct file *file)
{
	struct vfd_file *priv = vfd_file_of(file);

	if (file->f_mode & FMODE_WRITE && !(current->flags & PF_SIGNALED) &&
	    vfd_writer_holds_input(&priv->writers[priv->kept]))
		vfd_write_whole(priv, NULL, file->f_flags & O_APPEND);

	mutex_destroy(&priv->lock);
	kvfree(priv);
	return single_release(inode, file);
}

static const struct file_operations vfd_fops = {
	.owner = THIS_MODULE,
	.open = vfd_open,
	.release = vfd_close,
	.llseek = seq_lseek,
	.read_iter = vfd_read_iter,
	.write_iter = vfd_write_iter,
	.fsync = vfd_fsync,
	.unlocked_ioctl = vfd_file_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static void vfd_chardev_del(void *data)
{
	struct vfd *vfd = data;

	cdev_device_del(&vfd->cdev, &vfd->dev);
}

/* Add the device node and the class device with its attributes. */
int devm_vfd_chardev_add(struct vfd *vfd)
{
	int err;

	cdev_init(&vfd->cdev, &vfd_fops);
	vfd->cdev.owner = THIS_MODULE;
	err = cdev_device_add(&vfd->cdev, &vfd->dev);
	if (err)
		return err;
	return devm_add_action_or_reset(vfd->dev.parent, vfd_chardev_del, vfd);
}
