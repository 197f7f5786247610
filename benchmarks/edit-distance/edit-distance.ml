let min (a : int) b = if a <= b then a else b
let rec last = function [] -> failwith "last" | [x] -> x | _ :: rest -> last rest
let rec text n seed = if n = 0 then [] else seed / 65536 mod 4 :: text (n - 1) ((seed * 1103515245 + 12345) mod 2147483648)
let rec cells (x : int) ys left above = match ys, above with
  | y :: ys, diagonal :: rest ->
    let here = if x = y then diagonal else 1 + min diagonal (min left (List.hd rest)) in here :: cells x ys here rest
  | _ -> []
let row ys above x = let start = List.hd above + 1 in start :: cells x ys start above
let distance xs ys = last (List.fold_left (row ys) (List.init (List.length ys + 1) (fun i -> i)) xs)
let () = Printf.printf "result = %d\n" (List.fold_left ( + ) 0
  (List.init (int_of_string Sys.argv.(1) - 1) (fun i -> distance (text 300 (i + 1)) (text 300 (i + 8)))))
