let rec build n finished = if n = 0 then finished else build (n - 1) (n :: finished)

let () = print_int (List.fold_left ( + ) 0 (build (int_of_string Sys.argv.(1)) []))
