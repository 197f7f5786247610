let rec between low high count back k =
  if low > high then back count else k low count (fun later -> between (low + 1) high later back k)

let () =
  let n = int_of_string Sys.argv.(1) in
  between 1 n 0 print_int (fun a count back ->
    between a n count back (fun b count back ->
      between b n count back (fun c count back -> back (if (a * a) + (b * b) = c * c then count + 1 else count))))
