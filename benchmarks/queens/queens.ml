let rec safe column distance = function
  | [] -> true
  | other :: rest ->
      other <> column && other <> column + distance && other <> column - distance && safe column (distance + 1) rest

let rec place n row column placed =
  if row = n then 1
  else if column = n then 0
  else if safe column 1 placed then place n (row + 1) 0 (column :: placed) + place n row (column + 1) placed
  else place n row (column + 1) placed

let () = print_int (place (int_of_string Sys.argv.(1)) 0 0 [])
