import Data.List (foldl')
import System.Environment (getArgs)

pipeline :: Int -> Int
pipeline n = foldl' (+) 0 (take n (zipWith (+) (map (* 3) [1 ..]) (filter even [1 ..])))

main :: IO ()
main = getArgs >>= print . pipeline . read . head
