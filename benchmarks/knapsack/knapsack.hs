import System.Environment
next :: Int -> [Int] -> Int -> [Int]
next skip row gain = go skip row
  where go 0 rest = zipWith (\x y -> max x (y + gain)) rest row
        go _ [] = []
        go n (a : rest) = a : go (n - 1) rest
table :: Int -> Int -> [Int] -> [Int]
table 0 _ row = row
table items seed row =
  table (items - 1) ((seed * 1103515245 + 12345) `rem` 2147483648) (next (seed `rem` 47 + 1) row (seed `rem` 101))
main = do [n] <- getArgs
          putStrLn ("k = " ++ show (sum [last (table 100 i (replicate 1001 0)) | i <- [1 .. read n - 1]]))
