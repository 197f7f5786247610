(* Bytes, since an array of booleans would take a word for each. *)
let rec strike composite i step =
  if i < Bytes.length composite then (Bytes.set composite i '1'; strike composite (i + step) step)

let rec count composite i found =
  if i = Bytes.length composite then found
  else if Bytes.get composite i = '1' then count composite (i + 1) found
  else (strike composite (i * i) i; count composite (i + 1) (found + 1))

let rec repeat n total = if n = 0 then total else repeat (n - 1) (count (Bytes.make 1000000 '0') 2 total)

let () = print_int (repeat (int_of_string Sys.argv.(1)) 0)
