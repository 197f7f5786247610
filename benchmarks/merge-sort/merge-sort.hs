import Data.List (foldl')
import System.Environment (getArgs)

scattered :: Int -> Int -> [[Int]]
scattered 0 _ = []
scattered n seed = seed `seq` ([seed] : scattered (n - 1) (seed * 48271 `rem` 2147483647))

merge :: [Int] -> [Int] -> [Int]
merge [] ys = ys
merge xs [] = xs
merge xs@(x : xt) ys@(y : yt) = if x <= y then x : merge xt ys else y : merge xs yt

pairs :: [[Int]] -> [[Int]]
pairs (xs : ys : rest) = merge xs ys : pairs rest
pairs runs = runs

sort :: [[Int]] -> [Int]
sort [] = []
sort [xs] = xs
sort runs = sort (pairs runs)

main :: IO ()
main = do
  n <- read . head <$> getArgs
  print (foldl' (\total x -> (total * 31 + x) `rem` 1000000007) 0 (sort (scattered n 1)))
