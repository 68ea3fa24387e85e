//! The module's exports. The caller fills a buffer from [`request_new`], hands it to [`request_answer`],
//! reads the reply up to its zero byte, and gives that back to [`reply_free`].

use std::ffi::{CString, c_char};
use std::ptr;

/// Makes room for a request of `length` bytes.
#[unsafe(no_mangle)]
pub extern "C" fn request_new(length: usize) -> *mut u8 {
    Box::into_raw(vec![0u8; length].into_boxed_slice()).cast()
}

/// Answers a request, and frees it.
///
/// # Safety
///
/// `request` must come from [`request_new`] with the same `length`, and is not to be used again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn request_answer(request: *mut u8, length: usize) -> *mut c_char {
    // SAFETY: this is the box that `request_new` let go of.
    let request = unsafe { Box::from_raw(ptr::slice_from_raw_parts_mut(request, length)) };
    CString::new(crate::respond(&request)).expect("JSON escapes every zero byte").into_raw()
}

/// Frees a reply.
///
/// # Safety
///
/// `reply` must come from [`request_answer`], unchanged, and is not to be used again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn reply_free(reply: *mut c_char) {
    // SAFETY: this is the string that `request_answer` let go of.
    drop(unsafe { CString::from_raw(reply) });
}

#[cfg(test)]
mod tests {
    use std::ffi::CStr;

    use serde_json::{Value, json};

    use super::*;

    fn call(request: &str) -> Value {
        let buffer = request_new(request.len());
        // SAFETY: the steps that the module's documentation gives.
        unsafe {
            buffer.copy_from(request.as_ptr(), request.len());
            let reply = request_answer(buffer, request.len());
            let value = serde_json::from_slice(CStr::from_ptr(reply).to_bytes()).unwrap();
            reply_free(reply);
            value
        }
    }

    #[test]
    fn check_gives_the_report_and_the_page_of_each_code() {
        let reply = &call(&json!({ "ask": "check", "source": "x :: Bool\nx = 'y'" }).to_string())["reply"];
        assert_eq!(reply["report"]["verdict"], "error");
        let code = reply["report"]["diagnostics"][0]["code"].as_str().unwrap();
        assert!(reply["pages"][code].as_str().unwrap().contains("Mended"));
    }

    #[test]
    fn prove_answers_under_each_strategy() {
        let request = json!({ "ask": "prove", "source": "", "entailment": "[a] ~ [b] => a ~ b" });
        let reply = &call(&request.to_string())["reply"];
        let outcomes = ["naive", "completion", "chr"].map(|strategy| reply[strategy]["outcome"].clone());
        assert_eq!(outcomes, ["error", "ok", "ok"]);
    }

    #[test]
    fn zero_byte_does_not_cut_the_reply_short() {
        let reply = call(&json!({ "ask": "check", "source": "x = \0" }).to_string());
        assert_eq!(reply["reply"]["report"]["verdict"], "error");
    }

    #[test]
    fn malformed_request_is_refused() {
        for request in ["", "{", r#"{"ask": "dance", "source": ""}"#] {
            assert!(call(request)["refusal"].is_string(), "{request}");
        }
    }
}
