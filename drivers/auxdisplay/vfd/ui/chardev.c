// SPDX-License-Identifier: GPL-2.0
/* /dev/vfdN */

#include <linux/compat.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/overflow.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "file.h"

/* A write up to this size never fails for a signal, and never undoes another. */
#define VFD_ATOMIC_WRITE	(2 * VFD_LINE_MAX)

static struct vfd_file *vfd_file_of(struct file *file)
{
	struct seq_file *seq = file->private_data;

	return seq->private;
}

/* The length of a row's text; with @bytes, also the text itself. */
static size_t vfd_encode_row(const struct vfd_file *priv, unsigned int row, u8 *bytes, size_t room)
{
	return vfd_line_encode(&priv->screen.rows[row].content.line, priv->vfd->model.rom, bytes,
			       room);
}

static int vfd_show_lines(struct seq_file *seq, void *unused)
{
	struct vfd_file *priv = seq->private;
	int err = vfd_lock(priv->vfd);
	unsigned int row;
	size_t len;
	char *buf;

	if (err)
		return err;
	for (row = 0; row < priv->screen.num_rows; row++) {
		len = vfd_encode_row(priv, row, NULL, SIZE_MAX);
		if (seq_get_buf(seq, &buf) > len)
			seq_commit(seq, vfd_encode_row(priv, row, buf, len));
		else
			seq_commit(seq, -1);
		seq_putc(seq, '\n');
		cond_resched();
	}
	vfd_unlock(priv->vfd);
	return 0;
}

/* How many bytes a read would give. */
static loff_t vfd_text_size(struct vfd_file *priv)
{
	unsigned int row;
	loff_t size = 0;

	mutex_lock(&priv->vfd->lock);
	for (row = 0; row < priv->screen.num_rows; row++)
		size += vfd_encode_row(priv, row, NULL, SIZE_MAX) + 1;
	mutex_unlock(&priv->vfd->lock);
	return size;
}

/*
 * To a write, only a seek to the start matters. A write resets the position, which
 * libraries that keep count do not expect, so a step back past the start stops there.
 */
static loff_t vfd_llseek(struct file *file, loff_t offset, int whence)
{
	loff_t from = 0;

	if (whence != SEEK_CUR || offset)
		WRITE_ONCE(vfd_file_of(file)->rewound, whence == SEEK_SET && !offset);
	if (whence != SEEK_CUR && whence != SEEK_END)
		return seq_lseek(file, offset, whence);

	if (whence == SEEK_CUR)
		from = READ_ONCE(file->f_pos);
	else if (file->f_mode & FMODE_READ)
		from = vfd_text_size(vfd_file_of(file));
	if (check_add_overflow(from, offset, &offset))
		return -EINVAL;
	return seq_lseek(file, max_t(loff_t, offset, 0), SEEK_SET);
}

static void vfd_guess(struct work_struct *work)
{
	struct vfd_file *priv = container_of(work, struct vfd_file, guess.work);

	mutex_lock(&priv->lock);
	if (!vfd_lock(priv->vfd)) {
		vfd_writer_guess(priv->writer, &priv->vfd->state);
		vfd_unlock(priv->vfd);
	}
	mutex_unlock(&priv->lock);
}

static void vfd_file_free(struct vfd_file *priv)
{
	if (priv->writer)
		vfd_writer_free(priv->writer);
	mutex_destroy(&priv->lock);
	kfree(priv);
}

static int vfd_open_display(struct vfd *vfd, struct file *file)
{
	struct vfd_file *priv;
	int err = 0;

	if (READ_ONCE(vfd->gone))
		return -ENODEV;

	priv = kzalloc(sizeof(*priv), GFP_KERNEL_ACCOUNT);
	if (!priv)
		return -ENOMEM;
	priv->vfd = vfd;
	priv->errors_seen = atomic_read(&vfd->errors);
	priv->screen = vfd_all_rows(&vfd->state);
	mutex_init(&priv->lock);
	INIT_DELAYED_WORK(&priv->guess, vfd_guess);

	if (file->f_mode & FMODE_WRITE) {
		priv->writer = vfd_writer_new(&vfd->state);
		if (!priv->writer)
			err = -ENOMEM;
	}
	if (!err)
		err = single_open(file, vfd_show_lines, priv);
	if (err) {
		vfd_file_free(priv);
		return err;
	}
	file->f_mode |= FMODE_PWRITE;
	return 0;
}

/* A node goes by its number alone, so it also opens a display that was bound after it was made. */
static int vfd_open(struct inode *inode, struct file *file)
{
	struct vfd *vfd = vfd_get(iminor(inode));
	int err;

	if (!vfd)
		return -ENXIO;
	err = vfd_open_display(vfd, file);
	if (err)
		put_device(&vfd->dev);
	return err;
}

static ssize_t vfd_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct vfd_file *priv = vfd_file_of(iocb->ki_filp);

	if (READ_ONCE(priv->vfd->gone))
		return -ENODEV;
	WRITE_ONCE(priv->rewound, false);
	return seq_read_iter(iocb, to);
}

/* Begin a write, and give up the lock while it is parsed. It passes through @buf in pieces. */
static int vfd_parse(struct vfd_file *priv, struct iov_iter *from, u8 *buf, bool append)
{
	bool is_long = iov_iter_count(from) > VFD_ATOMIC_WRITE;
	int err = vfd_writer_begin(priv->writer, &priv->vfd->state, append);

	mutex_unlock(&priv->vfd->lock);
	while (!err && iov_iter_count(from) && !READ_ONCE(priv->vfd->gone)) {
		size_t len = min_t(size_t, iov_iter_count(from), VFD_ATOMIC_WRITE);

		if (is_long && signal_pending(current))
			err = -ERESTARTSYS;
		else if (!copy_from_iter_full(buf, len, from))
			err = -EFAULT;
		else
			err = vfd_feed(priv->writer, buf, len);
	}
	mutex_lock(&priv->vfd->lock);
	return priv->vfd->gone ? -ENODEV : err;
}

/*
 * Take all of a write or none of it. If another has come between, it is parsed again:
 * a short one under the lock, and a long one without, since nobody may wait for that.
 */
static int vfd_write(struct vfd_file *priv, struct iov_iter *from, u8 *buf, bool append)
{
	struct vfd_writer *writer = priv->writer;
	size_t len = iov_iter_count(from);
	struct vfd *vfd = priv->vfd;
	int err = vfd_lock(vfd);

	if (err)
		return err;
	err = vfd_parse(priv, from, buf, append);
	if (!err && vfd_writer_is_stale(writer)) {
		if (len > VFD_ATOMIC_WRITE) {
			iov_iter_revert(from, len);
			err = vfd_parse(priv, from, buf, append);
		} else {
			err = vfd_writer_begin(writer, &vfd->state, append) ?:
			      vfd_feed(writer, buf, len);
		}
	}
	if (!err)
		err = vfd_writer_commit(writer, &vfd->state);
	vfd_unlock(vfd);
	return err;
}

static ssize_t vfd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct vfd_file *priv = vfd_file_of(iocb->ki_filp);
	bool append = iocb->ki_flags & IOCB_APPEND;
	size_t len = iov_iter_count(from);
	u8 small[128], *buf = small;
	int err;

	if (mutex_lock_interruptible(&priv->lock))
		return -ERESTARTSYS;
	if (READ_ONCE(priv->rewound) && !append)
		vfd_writer_rewind(priv->writer);
	WRITE_ONCE(priv->rewound, false);

	if (len > sizeof(small))
		buf = kmalloc(min_t(size_t, len, VFD_ATOMIC_WRITE), GFP_KERNEL);
	err = buf ? vfd_write(priv, from, buf, append) : -ENOMEM;
	if (buf != small)
		kfree(buf);
	if (vfd_writer_holds_bytes(priv->writer))
		vfd_queue_work(&priv->guess, VFD_PENDING_MS);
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

	vfd_file_show_own(priv);
	return vfd_sync(priv->vfd, &priv->errors_seen);
}

static long vfd_file_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct vfd_file *priv = vfd_file_of(file);

	if (READ_ONCE(priv->vfd->gone))
		return -ENODEV;
	if (_IOC_TYPE(cmd) == VFD_IOC_MAGIC)
		return vfd_ioctl(priv, cmd, (void __user *)arg);
	return vfd_stb_ioctl(priv, cmd, (void __user *)arg);
}

/*
 * Bytes that still wait for the rest of a character were Windows-1252 after all,
 * unless the writer was killed before it could send the rest.
 */
static void vfd_end_writing(struct vfd_file *priv, bool append)
{
	struct vfd *vfd = priv->vfd;

	cancel_delayed_work_sync(&priv->guess);
	if (!(current->flags & PF_SIGNALED) && !vfd_lock(vfd)) {
		vfd_writer_end(priv->writer, &vfd->state, append);
		vfd_unlock(vfd);
	}

	if (vfd_lock(vfd))
		return;
	vfd_writer_close(priv->writer, &vfd->state);
	vfd_unlock(vfd);
}

static int vfd_close(struct inode *inode, struct file *file)
{
	struct vfd_file *priv = vfd_file_of(file);
	struct vfd *vfd = priv->vfd;

	if (priv->writer)
		vfd_end_writing(priv, file->f_flags & O_APPEND);
	vfd_file_drop_window(priv);
	vfd_file_free(priv);
	put_device(&vfd->dev);
	return single_release(inode, file);
}

const struct file_operations vfd_fops = {
	.owner = THIS_MODULE,
	.open = vfd_open,
	.release = vfd_close,
	.llseek = vfd_llseek,
	.read_iter = vfd_read_iter,
	.write_iter = vfd_write_iter,
	.fsync = vfd_fsync,
	.unlocked_ioctl = vfd_file_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
