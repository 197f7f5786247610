{-# LANGUAGE BangPatterns #-}
import System.Environment (getArgs)

safe :: Int -> Int -> [Int] -> Bool
safe !_ !_ [] = True
safe column distance (other : rest) =
  other /= column && other /= column + distance && other /= column - distance && safe column (distance + 1) rest

place :: Int -> Int -> Int -> [Int] -> Int
place n row !column placed
  | row == n = 1
  | column == n = 0
  | safe column 1 placed = place n (row + 1) 0 (column : placed) + place n row (column + 1) placed
  | otherwise = place n row (column + 1) placed

main :: IO ()
main = do
  n <- read . head <$> getArgs
  print (place n 0 0 [])
