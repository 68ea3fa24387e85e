pairs same = (same 'a', same True) -- error: type-mismatch
