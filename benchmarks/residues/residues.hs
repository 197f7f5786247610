import System.Environment (getArgs)

step :: Int -> Int -> Int
step x m = (x * x + 1) `rem` m

loop :: Int -> Int -> Int -> Int -> Int
loop i m x total = if i == 0 then total else loop (i - 1) m (step x m) ((total + x) `rem` m)

main :: IO ()
main = getArgs >>= \[text] -> let n = read text in print (loop n (n + 7) 2 0 + loop n (n + 9) 3 0)
