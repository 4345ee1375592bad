/* SPDX-License-Identifier: GPL-2.0 */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM vfd

#if !defined(VFD_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define VFD_TRACE_H

#include <linux/tracepoint.h>

TRACE_EVENT(vfd_command,
	    TP_PROTO(int number, const u8 *bytes, unsigned int len, int err),
	    TP_ARGS(number, bytes, len, err),
	    TP_STRUCT__entry(__field(int, number)
			     __field(int, err)
			     __dynamic_array(u8, bytes, len)),
	    TP_fast_assign(__entry->number = number;
			   __entry->err = err;
			   memcpy(__get_dynamic_array(bytes), bytes, len);),
	    TP_printk("vfd%d [%s] err=%d", __entry->number,
		      __print_hex(__get_dynamic_array(bytes), __get_dynamic_array_len(bytes)),
		      __entry->err)
);

/* Once for each window that a frame has laid out. */
TRACE_EVENT(vfd_layout,
	    TP_PROTO(int number),
	    TP_ARGS(number),
	    TP_STRUCT__entry(__field(int, number)),
	    TP_fast_assign(__entry->number = number;),
	    TP_printk("vfd%d", __entry->number)
);

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH .
#undef TRACE_INCLUDE_FILE
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
