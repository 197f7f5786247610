import System.Environment
around f xs = zipWith3 f (last xs : xs) xs (tail xs ++ [head xs])
rule :: Int -> Int -> Int
rule cell count = if count == 3 || (cell == 1 && count == 4) then 1 else 0
add a b c = a + b + c
step rows = zipWith (zipWith rule) rows (around (zipWith3 add) (map (around add) rows))
start = [[if (x * x * 7 + y * y * y + x * y) `rem` 11 < (4 :: Int) then 1 else 0 | x <- [0 .. 63]] | y <- [0 .. 63]]
run :: Int -> [[Int]] -> Int -> Int
run n rows total =
  let alive = sum (map sum rows) in if n == 0 || alive == 0 then total else run (n - 1) (step rows) (total + alive)
main = do [n] <- getArgs; putStrLn ("result = " ++ show (run (read n) start 0))
