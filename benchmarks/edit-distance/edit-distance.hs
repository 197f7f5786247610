import Data.List (foldl')
import System.Environment
text :: Int -> Int -> [Int]
text n seed = if n == 0 then [] else seed `quot` 65536 `rem` 4 : text (n - 1) ((seed * 1103515245 + 12345) `rem` 2147483648)
cells :: Int -> [Int] -> Int -> [Int] -> [Int]
cells x (y : ys) left (diagonal : rest) =
  let here = if x == y then diagonal else 1 + min diagonal (min left (head rest)) in here : cells x ys here rest
cells _ _ _ _ = []
row ys above x = let start = head above + 1 in start : cells x ys start above
distance xs ys = last (foldl' (row ys) [0 .. length ys] xs)
main = do [n] <- getArgs
          putStrLn ("result = " ++ show (sum [distance (text 300 i) (text 300 (i + 7)) | i <- [1 .. read n - 1]]))
