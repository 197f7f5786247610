import System.Environment (getArgs)

sieve :: [Int] -> [Int]
sieve [] = []
sieve (prime : rest) = prime : sieve [x | x <- rest, x `rem` prime /= 0]

main :: IO ()
main = getArgs >>= print . (sieve [2 ..] !!) . read . head
