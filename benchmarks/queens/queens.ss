(import (chezscheme))

(define (safe? column distance placed)
  (or (null? placed)
      (let ([other (car placed)])
        (and (not (fx= other column))
             (not (fx= other (fx+ column distance)))
             (not (fx= other (fx- column distance)))
             (safe? column (fx+ distance 1) (cdr placed))))))

(define (place n row column placed)
  (cond [(fx= row n) 1]
        [(fx= column n) 0]
        [(safe? column 1 placed)
         (fx+ (place n (fx+ row 1) 0 (cons column placed)) (place n row (fx+ column 1) placed))]
        [else (place n row (fx+ column 1) placed)]))

(display (place (string->number (car (command-line-arguments))) 0 0 '()))
