-- A 93L422 in VHDL-93.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity ram is
  port (
    clk, cs1_n, cs2, we_n, oe_n : in std_logic;
    a    : in  std_logic_vector(7 downto 0);
    di   : in  std_logic_vector(3 downto 0);
    dout : out std_logic_vector(3 downto 0));
end;

architecture rtl of ram is
  type words is array (0 to 255) of std_logic_vector(3 downto 0);
  signal cells    : words;
  signal selected : boolean;
begin
  selected <= cs1_n = '0' and cs2 = '1';

  process (clk) begin
    if rising_edge(clk) then
      if selected and we_n = '0' then cells(to_integer(unsigned(a))) <= di; end if;
    end if;
  end process;

  dout <= cells(to_integer(unsigned(a))) when selected and we_n = '1' and oe_n = '0' else "ZZZZ";
end;
