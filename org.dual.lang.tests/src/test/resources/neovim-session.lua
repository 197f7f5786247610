-- Mends a misspelt name with the quick fix, looks at it, jumps to it, renames it, and saves.
local function await(what, condition)
  assert(vim.wait(60000, condition, 50), "timed out waiting for " .. what)
end

local function line(number)
  return vim.fn.getline(number)
end

local function session()
  await("the diagnostic", function() return #vim.diagnostic.get(0) == 1 end)
  local found = vim.diagnostic.get(0)[1]
  assert(line(2):sub(found.col + 1, found.end_col) == "coutn", "the diagnostic is misplaced")

  vim.api.nvim_win_set_cursor(0, { 2, found.col })
  vim.ui.select = function(items, _, choose) choose(items[1]) end
  vim.lsp.buf.code_action()
  await("the fix", function() return #vim.diagnostic.get(0) == 0 end)

  vim.api.nvim_win_set_cursor(0, { 2, found.col })
  local _, hover = next(vim.lsp.buf_request_sync(0, "textDocument/hover", vim.lsp.util.make_position_params(), 60000))
  assert(hover.result.contents.value:find("producer of Int"), "the hover lacks the type")

  vim.lsp.buf.definition()
  await("the jump", function() return vim.deep_equal(vim.api.nvim_win_get_cursor(0), { 1, 6 }) end)

  vim.lsp.buf.rename("n")
  await("the renaming", function() return not line(2):find("count") end)
  vim.cmd("write")
end

local succeeded, problem = pcall(session)
if not succeeded then
  print(problem)
end
vim.cmd(succeeded and "quitall" or "cquit")
